// Two shared vertices a point, mitered: for chains seen face on whose corners allow it.

CONSTANT varying vec4 v_color;
// Across the line; where its ink ends, negative for round caps; how far inside the ink at each end.
LINEAR varying vec4 v_edge;

uniform float u_opacity;

const float FAR_INSIDE = 1000.0;

void main() {
  readLine();
  vec4 point = projectPoint(a_start);
  vec2 arriving = projectStep(a_start - a_before).xy;
  vec2 leaving = projectStep(a_end - a_start).xy;
  vec2 from = normalize(has.y ? arriving : leaving);
  vec2 to = normalize(has.z ? leaving : arriving);

  float radius = max(halfWidth, 0.5);
  float across = (fract(a_id * 0.25) < 0.25 ? -1.0 : 1.0) * (radius + 0.5 + u_margin);
  float overhang = (cap == CAP_BUTT ? 0.0 : radius) + 0.5 + u_margin;
  float ahead = has.y ? (has.z ? 0.0 : overhang) : -overhang;
  vec2 offset = leftOf(from + to) * (across / (1.0 + dot(from, to))) + to * ahead;

  vec2 inside = vec2(FAR_INSIDE);
  if (!has.x) {
    inside.x = dot((has.y ? arriving : vec2(0.0)) + offset, from);
  }
  if (!has.w) {
    inside.y = dot((has.z ? leaving : vec2(0.0)) - offset, to);
  }
  inside += cap == CAP_SQUARE ? radius + 0.5 : 0.5;
  v_edge = vec4(across, (cap == CAP_ROUND ? -1.0 : 1.0) * (radius + 0.5), inside);
  v_color = vec4(color.rgb, 1.0) * (color.a * u_opacity * halfWidth / radius);
  gl_Position = vec4((point.xy + offset) * u_toClip, clipDepth(point, 0.0), 1.0);
}
