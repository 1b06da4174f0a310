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

#ifdef FOGGED
uniform vec4 u_fogColor;  // Premultiplied.
uniform vec2 u_fogRange;  // Where brightness is 0, and the inverse of the distance over which it falls.
uniform mat4 u_fromWindow; // From the window and its depth to the world, less the eye.
CONSTANT varying float v_brightness;

vec4 fogged(vec3 color) {
  vec4 place = u_fromWindow * vec4(gl_FragCoord.xyz, 1.0);
  float own = clamp((u_fogRange.x - length(place.xyz / place.w)) * u_fogRange.y, 0.0, 1.0);
  return mix(u_fogColor, vec4(color, 1.0), v_brightness < -0.25 ? own : v_brightness);
}
#else
vec4 fogged(vec3 color) {
  return vec4(color, 1.0);
}
#endif

void paint(vec3 color, float alpha) {
  fragColor = fogged(color) * (alpha * u_opacity);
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
