// The last step of a fragment: the mask, and the two passes of a shape that blends once. The first leaves in each
// pixel its alpha, and the name of the quad that drew there last. In the second that quad alone draws.

uniform float u_faintest; // Nothing this faint is drawn.
uniform float u_opacity;
uniform vec2 u_targetTexel;

// A sum of shares, where it is whole but for a few samples that no triangle claimed.
float saturated(float sum) {
  return sum > 0.98 ? 1.0 : sum;
}

#ifdef MASKED
uniform sampler2D u_mask;
uniform float u_maskHides;

float unmasked() {
  return abs(u_maskHides - saturated(texture2D(u_mask, gl_FragCoord.xy * u_targetTexel).a));
}
#else
float unmasked() {
  return 1.0;
}
#endif

#ifdef ONCE
uniform sampler2D u_coverage;
uniform float u_resolving;
uniform float u_page;
CONSTANT varying vec2 v_record;

vec3 quadName() {
  return vec3(v_record, u_page) / 255.0;
}

float resolved() {
  vec4 coverage = texture2D(u_coverage, gl_FragCoord.xy * u_targetTexel);
  return distance(coverage.rgb, quadName()) < 0.002 ? coverage.a : 0.0;
}
#endif

void paint(vec3 color, float alpha) {
  fragColor = vec4(color, 1.0) * (alpha * u_opacity);
}

void emit(vec3 color, float ownAlpha) {
  float alpha = ownAlpha * unmasked();
  if (!(alpha > u_faintest)) {
    discard;
  }
#ifdef ONCE
  if (u_resolving < 0.5) {
    fragColor = vec4(quadName(), alpha);
    return;
  }
  alpha = resolved();
#endif
  paint(color, alpha);
}
