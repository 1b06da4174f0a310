// The coverage of one segment. Where two segments meet, each pixel belongs to exactly one of them:
// the one on whose side of the bisector it lies, if that one reaches it. Both work from the window
// position and the same numbers, so they agree and leave no seam.

vec2 direction;
float across; // To the left of the line.
float radius;

#ifdef DETAILED
float border; // What the material adds to a butt end.
float glow;
float upright; // The cosine of the taper's angle.
float swept;   // The coverage by the discs that are swept along a taper.
#else
const vec4 v_pen = vec4(1e9, 1e9, 0.0, 0.0);
const float border = 0.0;
const float glow = 0.0;
const float upright = 1.0;
const float swept = 0.0;
#endif

#ifdef FLAT
mat2 gradients; // Of the plane's x and y, over the window.
float pixel;

float pixelAlong(vec2 normal) {
  return max(length(gradients * normal), 1e-9);
}
#else
const float pixel = 1.0;

float pixelAlong(vec2 normal) {
  return 1.0;
}
#endif

// The share of a pixel that is inside an edge, given its centre's distance inside.
float covered(float inside, vec2 normal) {
  return clamp(inside / pixelAlong(normal) + 0.5, 0.0, 1.0);
}

// The same for the line's outer edge, which may glow.
float inked(float inside, vec2 normal) {
  return glow > 0.0 ? glowAt(inside / max(glow, 1e-9)) : covered(inside, normal);
}

// A round end that turns through an angle: an arc, or chords between some vertices on it.
float rounded(vec2 q, vec2 outward, float cosTurn, float vertices) {
  float past = dot(q, outward);
  if (past <= 0.0) {
    return 1.0;
  }
  float away = length(q);
#ifdef DETAILED
  if (vertices > 0.0) {
    float chord = max(acos(clamp(cosTurn, -1.0, 1.0)) / (vertices + 1.0), 1e-4);
    float angle = mod(atan(past, abs(dot(q, leftOf(outward)))), chord) - 0.5 * chord;
    return inked(radius * cos(0.5 * chord) - away * cos(angle), q / away);
  }
#endif
  return max(inked(radius - away, q / away), swept);
}

// Coverage as one end limits it: x across the segment and y along it.
// The pixel is at q from that end, and travel is 1 at the last end and -1 at the first.
vec2 endCoverage(vec2 q, vec2 outward, vec4 end, float otherRadius, float travel) {
  end.w = WHOLE(end.w);
  float past = dot(q, outward);
  if (end.w < JOINED) {
    float beyond = end.w == CAP_SQUARE ? radius : border;
    return end.w == CAP_ROUND ? vec2(rounded(q, outward, -1.0, v_pen.w), 1.0) : vec2(1.0, covered(beyond - past, outward));
  }
  vec2 apex = outward - end.xy;
  vec2 through = outward + end.xy;
  float cosTurn = dot(outward, end.xy);
  float shoulder = 1.0;
  // Pixel centres often lie on the bisector, and in a reversal all do. This breaks the tie.
  float tie = (dot(apex, vec2(0.8317, 0.5553)) < -1e-3 ? -0.0013 : 0.0013) * pixel;
#ifdef DETAILED
  // A round corner has the wider segment's whole disc, wherever the narrower one does not reach.
  if (end.w == JOINED + JOIN_ROUND && distance(q, end.xy * clamp(dot(q, end.xy), 0.0, end.z)) > otherRadius - 0.5 * pixel) {
    return vec2(rounded(q, outward, -1.0, 0.0), 1.0);
  }
  // In other corners the wider end is square, and the corner is filled only as far as the narrower one's edge.
  float insideOther = otherRadius - max(abs(dot(q, leftOf(end.xy))), end.w == JOINED + JOIN_MITER ? abs(across) : 0.0);
  if (insideOther < 0.5 * pixel) {
    shoulder = max(covered(-past, outward), dot(q, through) > tie * travel ? 0.0 : covered(insideOther, leftOf(end.xy)));
  } else
#endif
  if (dot(q, through) > tie * travel) {
    bool sharp = cosTurn < 0.7;
    if (dot(q, end.xy) <= end.z - (sharp ? 0.5 * pixel : 0.0)) {
      return vec2(0.0);
    }
    return sharp ? vec2(1.0, covered(-past, outward)) : vec2(past > 0.0 ? 0.0 : 1.0, 1.0);
  }
  if (end.w == JOINED + JOIN_ROUND) {
    return vec2(rounded(q, outward, cosTurn, v_pen.z), shoulder);
  }
  float spread = length(apex);
  if (end.w == JOINED + JOIN_BEVEL && spread > 1e-3 && past > -pixel) {
    return vec2(covered(0.5 * radius * length(through) - dot(q, apex) / spread, apex / spread), shoulder);
  }
  return vec2(1.0, shoulder);
}

// Inside an acute corner a pixel can hold the edges of both segments. This is the neighbour's part.
float acrossTheGap(vec2 q, vec2 outward, vec4 end, float otherRadius) {
  float own = q.x * outward.y - q.y * outward.x;
  float other = q.x * end.y - q.y * end.x;
  float along = dot(q, end.xy);
  bool between = own * other > 0.0 && along > 0.0 && along < end.z && glow == 0.0;
  return between ? covered(min(radius, otherRadius) - abs(other), leftOf(end.xy)) * max(-dot(outward, end.xy), 0.0) : 0.0;
}

// The coverage of the segment, or of one dash on it, between two ends.
float coverageBetween(vec2 fromStart, vec4 start, vec2 fromEnd, vec4 end) {
  vec2 first = endCoverage(fromStart, -direction, start, v_pen.x, -1.0);
  vec2 last = endCoverage(fromEnd, direction, end, v_pen.y, 1.0);
  float side = max(inked((radius - abs(across)) * upright, leftOf(direction)), swept)
      + acrossTheGap(fromStart, -direction, start, v_pen.x) + acrossTheGap(fromEnd, direction, end, v_pen.y);
  return min(side, min(first.x, last.x)) * max(first.y + last.y - 1.0, 0.0);
}
