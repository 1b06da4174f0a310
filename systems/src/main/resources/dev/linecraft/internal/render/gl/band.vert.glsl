// A quad for a segment seen face on, cut to its neighbours on the bisectors of its corners. What is left to the
// fragment shader are distances that run evenly over it.

// The tangent of half the sharpest turn at which a bevel with no room is still cut on a slant.
const float SHARPEST_CUT = 3.9;

float radius;
float reach;

// The kind of an end, from its neighbour's direction: a cap, or JOINED plus a join.
float kindOf(bool isJoined, float cosTurn) {
  return !isJoined ? cap : JOINED + (join == JOIN_MITER && !isMiter(join, pen.y, cosTurn) ? JOIN_BEVEL : join);
}

// For a vertex at q from an end: how far past it if it is round, how far out if it is a bevel, and how far inside
// if it is square.
vec3 limitsOf(float kind, vec2 q, vec2 outward, vec2 other, float border) {
  float past = dot(q, outward);
  vec2 apex = outward - other;
  float spread = length(apex);
  float bevel = dot(q, apex) / spread + radius * (1.0 - 0.5 * length(outward + other));
  return vec3(
      kind == CAP_ROUND || kind == JOINED + JOIN_ROUND ? past : 0.0,
      kind == JOINED + JOIN_BEVEL && spread > 1e-3 ? bevel : 0.0,
      kind == CAP_BUTT ? border + 0.5 - past : kind == CAP_SQUARE ? radius + 0.5 - past : 1.0);
}

void placeStroke() {
  bool isDot = record == RECORD_DOT;
  if (!(has.z || isDot)) {
    return;
  }
  float border = 0.0;
#ifdef SPREAD
  vec2 spread = extra(EXTRA_COAT).xy * unit;
  border = spread.x;
  halfWidth += border;
  v_glow = spread.y > 0.0 ? 1.0 / spread.y : 0.0;
#endif
  radius = max(halfWidth, 0.5);
  reach = radius + 0.5 + u_margin;

  vec4 point = projectPoint(atEnd && !isDot ? a_end : a_start);
  vec2 along = projectStep(a_end - a_start).xy;
  vec2 toBefore = projectStep(a_before - a_start).xy;
  vec2 toAfter = projectStep(a_after - a_end).xy;
  vec3 lengths = sqrt(vec3(dot(along, along), dot(toBefore, toBefore), dot(toAfter, toAfter)));
  float size = isDot ? 0.0 : lengths.x;
  vec2 direction = size > 0.0 ? along / size : vec2(1.0, 0.0);
  bvec2 joined = bvec2(has.y && join != JOIN_NONE && lengths.y > 0.0, has.w && join != JOIN_NONE && lengths.z > 0.0);
  vec2 back = joined.x ? toBefore / lengths.y : -direction;
  vec2 on = joined.y ? toAfter / lengths.z : direction;
  vec2 kinds = vec2(kindOf(joined.x, -dot(direction, back)), kindOf(joined.y, dot(direction, on)));

  // How far the vertex lies past its own end: on the bisector, as far as both segments have room for that.
  float kind = atEnd ? kinds.y : kinds.x;
  vec2 outward = atEnd ? direction : -direction;
  vec2 other = atEnd ? on : back;
  float cosTurn = dot(outward, other);
  float past = -side * reach * dot(leftOf(direction), other) / max(1.0 + cosTurn, 1e-9);
  float room = min(size, atEnd ? lengths.z : lengths.y);
  float squaredTangent = (1.0 - cosTurn) / max(1.0 + cosTurn, 1e-9);
  bool isReversal = kind == JOINED + JOIN_BEVEL && squaredTangent > SHARPEST_CUT * SHARPEST_CUT;
  bool fits = squaredTangent * reach * reach <= room * room;
  if (kind < JOINED || (!fits && (isReversal || kind == JOINED + JOIN_ROUND))) {
    past = kind == CAP_BUTT ? border + 0.5 + u_margin : reach;
  }
  past = max(past, -room);

  vec2 offset = leftOf(direction) * (side * reach) + outward * past;
  vec3 first = limitsOf(kinds.x, offset + direction * (atEnd ? size : 0.0), -direction, back, border);
  vec3 last = limitsOf(kinds.y, offset - direction * (atEnd ? 0.0 : size), direction, on, border);
  v_edge = vec4(side * reach, radius + 0.5, first.z, last.z);
  v_corners = vec4(first.x, last.x, first.y, last.y);
  float fade = halfWidth / radius;
  v_color = ink(isDot ? fade * fade : fade);

#ifdef DASHED
  if (details > 0.0) {
    vec4 measures = extra(EXTRA_MEASURES);
    vec2 pattern = dataAt(extra(EXTRA_RAMPS).z, 0.0).xz;
    vec2 ends = dataAt(details, 3.0).xy * measures.y;
    float phase = mod(ends.x + measures.w, pattern.x) + (atEnd ? ends.y - ends.x + past / unit : -past / unit);
    v_dash = vec3((phase - 0.5 * pattern.y) / pattern.x + 0.5, pattern.x * unit, 0.5 * pattern.y * unit + 0.5);
  }
#endif
  gl_Position = toClip(point.xy + offset, clipDepth(point, 0.0), 1.0);
}
