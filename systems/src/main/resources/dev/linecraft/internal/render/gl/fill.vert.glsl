// A vertex of a fill that is drawn directly, and a corner of a box that shows a place in the atlas.

// The cosine of the sharpest turn whose miter is kept whole, where a transform has sharpened a mild corner.
const float SHARPEST_MITER = -0.9;

// A ramp one pixel long in its edge's row or column adds up to the true area at any angle.
float rampWidth(vec2 direction) {
  return max(abs(direction.x), abs(direction.y));
}

// A fringe runs from half a pixel outside the outline to half a pixel inside, where the fill's triangles start.
// Where the fill is thinner than a pixel, it stops at the middle, and the fill is fainter.
void placeFill() {
  bool isHard = record == RECORD_CORNER;
  vec4 point = projectPoint(vec3(a_start.xy, isHard ? a_start.z : pen.x));
  vec4 stepX = projectStep(vec3(1.0, 0.0, 0.0));
  vec4 stepY = projectStep(vec3(0.0, 1.0, 0.0));
  float inverseW = 1.0 / point.w;
  mat2 seen = mat2(headingOf(point, stepX), headingOf(point, stepY)) * (inverseW * inverseW);
  float area = dot(leftOf(seen[0]), seen[1]);
  vec2 before = a_start.xy - a_before.xy;
  vec2 after = a_end.xy - a_start.xy;
  vec2 arriving = seen * before;
  vec2 leaving = seen * after;
  vec2 lengths = sqrt(vec2(dot(arriving, arriving), dot(leaving, leaving)));
  vec2 from = arriving / lengths.x;
  vec2 to = leaving / lengths.y;
  vec2 ramp = vec2(rampWidth(from), rampWidth(to));

  vec2 across = abs(area) * sqrt(vec2(dot(before, before), dot(after, after))) / (lengths * ramp);
  float room = a_start.z * min(across.x, across.y);
  float inset = min(0.5 + u_margin, room);
  float depth = side < 0.0 ? inset : min(inset, 0.5) - 1.0 - u_margin;
  float toLeft = area < 0.0 ? -depth : depth;

  // Where the two edges meet once each has moved by its own ramp. On a smooth curve that is nearly the miter.
  float cosTurn = dot(from, to);
  float sinTurn = dot(leftOf(from), to);
  vec2 miter = leftOf(from + to) * (0.5 * (ramp.x + ramp.y) / max(1.0 + cosTurn, 1e-6));
  miter -= (from + to) * (0.5 * (ramp.y - ramp.x) * sinTurn / (sinTurn * sinTurn + 0.02));
  bool isOpen = sinTurn * toLeft < 0.0;
  float longest = isOpen ? sqrt(2.0 / (1.0 + SHARPEST_MITER)) : 2.0 * min(lengths.x, lengths.y) + 2.0;
  vec2 offset = miter * min(1.0, longest * inversesqrt(max(dot(miter, miter), 1e-12)));
  if (isOpen && record == RECORD_SHARP_FRINGE) {
    offset = atEnd ? leftOf(from) * ramp.x : leftOf(to) * ramp.y;
  }
  offset *= toLeft;

  v_color = ink(1.0);
  if (isHard) {
    v_edge = vec4(0.0, 1.0, 1.0, 1.0);
    gl_Position = toClip(point.xy, clipDepth(point, 0.25), point.w);
    return;
  }
  v_edge = vec4(side < 0.0 ? 0.0 : inset - depth, 1.0 + max(inset - 0.5, 0.0), 2.0 * room, 1.0);
  vec2 at = point.xy * inverseW + offset;
#ifdef SEGMENTS
  // The depth is that of the fill's plane where the vertex has moved to.
  point += (stepX * dot(leftOf(offset), seen[1]) + stepY * dot(leftOf(seen[0]), offset)) / area;
#endif
  gl_Position = toClip(at, max(clipDepth(point, 0.25) / point.w, -1.0), 1.0);
}

#ifdef BOXES
// The box runs from this record's point to the next one's, in the viewport's pixels. Their z lead to the atlas.
void placeBox() {
  float channel = record - RECORD_BOX;
  color = channel == PLACE_COLOR ? vec4(1.0) : color;
  v_color = ink(1.0);
  v_box = vec4(vec2(a_start.z, a_end.z) - u_viewport.xy, channel, 0.0);
#ifdef SEGMENTS
  v_edge = vec4(0.0, -1.0, 0.0, 0.0);
#else
  v_edge = vec4(0.0, 1.0, 1.0, 1.0);
#endif
  vec2 at = vec2(atEnd ? a_end.x : a_start.x, side > 0.0 ? a_end.y : a_start.y);
  gl_Position = toClip(at - u_viewport.zw, 0.0, 1.0);
}
#endif
