// The last step of a fragment: the mask, and the two passes of a shape that blends once.

uniform float u_faintest; // Nothing this faint is drawn.
uniform float u_opacity;
uniform vec2 u_targetTexel;

#ifdef MASKED
uniform sampler2D u_mask;
uniform float u_maskHides;
#endif

#ifdef ONCE
// The first pass leaves in each pixel the greatest alpha, and which quad drew there last.
// In the second that quad alone draws, with that alpha.
uniform sampler2D u_coverage;
uniform float u_resolving;
uniform float u_page;
CONSTANT varying vec2 v_record;
#endif

void emit(vec3 color, float alpha) {
#ifdef MASKED
  alpha *= abs(u_maskHides - texture2D(u_mask, gl_FragCoord.xy * u_targetTexel).a);
#endif
  if (!(alpha > u_faintest)) {
    discard;
  }
#ifdef ONCE
  vec3 quad = vec3(v_record, u_page) / 255.0;
  if (u_resolving < 0.5) {
    fragColor = vec4(quad, alpha);
    return;
  }
  vec4 coverage = texture2D(u_coverage, gl_FragCoord.xy * u_targetTexel);
  if (distance(coverage.rgb, quad) > 0.002) {
    discard;
  }
  alpha = coverage.a;
#endif
  fragColor = vec4(color, 1.0) * (alpha * u_opacity);
}
