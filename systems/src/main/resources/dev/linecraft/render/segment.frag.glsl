// The coverage of one segment. Where two segments meet, each pixel belongs to exactly one of them:
// the one on whose side of the bisector it lies, if that one reaches it. Both work from the window
// position and the same numbers, so they agree and leave no seam.

CONSTANT varying vec4 v_color;
CONSTANT varying vec4 v_ends;
CONSTANT varying vec4 v_axis;
CONSTANT varying vec4 v_start;
CONSTANT varying vec4 v_end;

// The share of a pixel that is inside an edge, given its centre's distance inside.
float covered(float inside) {
  return clamp(inside + 0.5, 0.0, 1.0);
}

// Coverage as one end limits it: x across the segment and y along it.
// The pixel is at q from that end, and travel is 1 at the last end and -1 at the first.
vec2 endCoverage(vec2 q, vec2 outward, vec4 end, float radius, float travel) {
  float past = dot(q, outward);
  float disc = past > 0.0 ? covered(radius - length(q)) : 1.0;
  if (end.w < JOINED) {
    float length = end.w == CAP_SQUARE ? radius : 0.0;
    return end.w == CAP_ROUND ? vec2(disc, 1.0) : vec2(1.0, covered(length - past));
  }
  vec2 apex = outward - end.xy;
  vec2 through = outward + end.xy;
  // Pixel centres often lie on the bisector, and in a reversal all do. This breaks the tie.
  float tie = dot(apex, vec2(0.8317, 0.5553)) < -1e-3 ? -0.0013 : 0.0013;
  if (dot(q, through) > tie * travel) {
    bool sharp = dot(outward, end.xy) < 0.7;
    if (dot(q, end.xy) <= end.z - (sharp ? 0.5 : 0.0)) {
      return vec2(0.0);
    }
    return sharp ? vec2(1.0, covered(-past)) : vec2(past > 0.0 ? 0.0 : 1.0, 1.0);
  }
  if (end.w == JOINED + JOIN_ROUND) {
    return vec2(disc, 1.0);
  }
  float spread = length(apex);
  if (end.w == JOINED + JOIN_BEVEL && spread > 1e-3 && past > -1.0) {
    return vec2(covered(0.5 * radius * length(through) - dot(q, apex) / spread), 1.0);
  }
  return vec2(1.0);
}

// Inside an acute corner a pixel can hold the edges of both segments. This is the neighbour's part.
float acrossTheGap(vec2 q, vec2 outward, vec4 end, float radius) {
  float own = q.x * outward.y - q.y * outward.x;
  float other = q.x * end.y - q.y * end.x;
  float along = dot(q, end.xy);
  bool between = own * other > 0.0 && along > 0.0 && along < end.z;
  return between ? covered(radius - abs(other)) * max(-dot(outward, end.xy), 0.0) : 0.0;
}

void main() {
  vec2 direction = v_axis.xy;
  vec2 fromStart = gl_FragCoord.xy - v_ends.xy;
  vec2 fromEnd = gl_FragCoord.xy - v_ends.zw;
  float along = dot(fromStart, direction);
  float share = clamp(along / max(along - dot(fromEnd, direction), 1e-6), 0.0, 1.0);
  vec2 nearest = share < 0.5 ? fromStart : fromEnd;
  float across = nearest.y * direction.x - nearest.x * direction.y;

  // A line under a pixel is drawn a pixel wide and fainter, so that it never breaks up.
  float halfWidth = mix(v_axis.z, v_axis.w, share);
  float radius = max(halfWidth, 0.5);
  vec2 first = endCoverage(fromStart, -direction, v_start, radius, -1.0);
  vec2 last = endCoverage(fromEnd, direction, v_end, radius, 1.0);
  float side = covered(radius - abs(across))
      + acrossTheGap(fromStart, -direction, v_start, radius) + acrossTheGap(fromEnd, direction, v_end, radius);
  float coverage = min(side, min(first.x, last.x)) * (first.y + last.y - 1.0);
  if (coverage <= 0.0) {
    discard;
  }
  fragColor = vec4(v_color.rgb, 1.0) * (v_color.a * coverage * halfWidth / radius);
}
