// A quad round one segment and its halves of two corners. The fragment shader cuts the shape out.

// How far past its end the segment draws.
float overhang(vec4 corner, vec2 outward, float radius) {
  float reach = max(radius, 0.5) + 0.5;
  float cosTurn = dot(outward, corner.xy);
  float below = corner.w == JOINED + JOIN_MITER ? 1.0 + cosTurn : 2.0;
  float joint = reach * sqrt(max(1.0 - cosTurn, 0.0) / below);
#ifdef DETAILED
  // Beside a narrower neighbour, a round corner is a whole disc.
  bool isDisc = corner.w == JOINED + JOIN_ROUND && (atEnd ? v_pen.y : v_pen.x) < 1e9;
  return corner.w < JOINED || isDisc ? reach : joint + 0.6;
#else
  return corner.w >= JOINED ? joint + (cosTurn < 0.7 ? 0.5 : 0.1) : corner.w == CAP_BUTT ? 0.5 : reach;
#endif
}

#ifdef FLAT
vec3 inWindow(vec4 point) {
  return vec3(point.xy + center * point.w, point.w);
}

// Puts the vertex in the segment's own plane, which GL clips at the near plane.
void placeFlat(vec4 a, vec4 b, vec3 axis, vec2 extension, vec4 corner, float radius, float past) {
  vec4 stepX = view * vec4(planeX / pixels.y, 0.0);
  vec4 stepY = view * vec4(planeY / pixels.y, 0.0);
  vec4 left = stepY * axis.x - stepX * axis.y;
  vec4 ahead = axis.z > 0.0 ? projectStep(along) / axis.z : stepX;
  vec3 x = inWindow(ahead * axis.x - left * axis.y);
  vec3 y = inWindow(ahead * axis.y + left * axis.x);
  vec3 planeW = cross(x, y);
  v_planeX = vec4(cross(y, inWindow(a)), planeW.x);
  v_planeY = vec4(cross(inWindow(a), x), planeW.y);
  v_place.z = planeW.z;
  v_ends = vec4(-axis.xy * extension.x, axis.xy * (axis.z + extension.y));

  // Seen at a slant, a pixel spans more of the plane.
  vec4 point = atEnd ? b : a;
  vec2 aheadSeen = headingOf(point, ahead);
  vec2 leftSeen = headingOf(point, left);
  vec2 pixel = vec2(length(leftSeen), length(aheadSeen)) * point.w * point.w / max(abs(dot(leftOf(aheadSeen), leftSeen)), 1e-20);
  pixel = min(pixel, 64.0 * abs(point.w));
  vec2 outward = atEnd ? axis.xy : -axis.xy;
  float beyond = max(past, overhang(corner, outward, radius + pixel.y)) + (1.0 + u_margin) * pixel.x + (atEnd ? extension.y : extension.x);
  point += ahead * (atEnd ? beyond : -beyond) + left * (side * (radius + (1.5 + u_margin) * pixel.y));
  gl_Position = toClip(point.xy, clipDepth(point, 0.75), point.w);
}
#elif defined(FAR)
// The pixels from the viewport's centre within which a float places an edge well.
const float GUARD = 16384.0;

// Cuts off the ends of a long segment that lie beyond the guard. Returns whether anything is left.
bool keepNearView(inout vec4 a, inout vec4 b, inout vec2 seen, inout vec3 axis) {
  float reach = 4.0 * max(widths.x, widths.y);
#ifdef DETAILED
  reach = reach * ramps.w + 4.0 * spread.x * unit;
#endif
  vec4 insideA = vec4(a.xy, -a.xy) + (GUARD + radiusAt(a, reach)) * a.w;
  vec4 insideB = vec4(b.xy, -b.xy) + (GUARD + radiusAt(b, reach)) * b.w;
  vec2 kept = vec2(0.0, 1.0);
  for (int i = 0; i < 4; i++) {
    float crossing = insideA[i] == insideB[i] ? 1.0 : insideA[i] / (insideA[i] - insideB[i]);
    kept.x = insideA[i] < 0.0 ? max(kept.x, insideB[i] < 0.0 ? 1.0 : crossing) : kept.x;
    kept.y = insideB[i] < 0.0 ? min(kept.y, crossing) : kept.y;
  }
  if (kept.x > 0.0 || kept.y < 1.0) {
    // A new end is found from the other end, so that the two are in line.
    vec4 whole = projectStep(along) * (seen.y - seen.x);
    if (kept.x > 0.0) {
      a = kept.y < 1.0 ? a + whole * kept.x : b - whole * (1.0 - kept.x);
    }
    b = kept.y < 1.0 ? a + whole * (kept.y - kept.x) : b;
    a.w = max(a.w, 1e-9);
    b.w = max(b.w, 1e-9);
    joined = bvec2(joined.x && kept.x == 0.0, joined.y && kept.y == 1.0);
    seen = seen.x + (seen.y - seen.x) * kept;
    axis = polar(b.xy / b.w - a.xy / a.w);
  }
  return kept.y > kept.x && axis.z > 0.0;
}
#endif

void placeStroke() {
  readStretch();
#ifndef ATLAS
  v_edge = vec4(0.0, 0.0, atEnd ? 1.0 : 0.0, side > 0.0 ? 1.0 : 0.0);
#endif
  if (!(has.z || isDot)) {
    return;
  }
#ifdef DETAILED
  if (!readDetails()) {
    return;
  }
#endif
  vec4 a = projectPoint(start);
  vec4 b = projectPoint(end);
#ifdef DETAILED
  a += projectStep(startCut);
  b -= projectStep(endCut);
#endif
  vec2 seen = vec2(0.0, 1.0);
#ifdef FLAT
  readPlane();
  vec3 axis = measure(a, along);
  bool endOn = axis.z == 0.0;
#else
  float nearA = nearDistance(a);
  float nearB = nearDistance(b);
  if (nearA < 0.0 && nearB < 0.0) {
    return;
  }
  if (nearA < 0.0) {
    float share = nearB / (nearB - nearA);
    a = b - projectStep(along) * share;
    seen.x = 1.0 - share;
    joined.x = false;
  } else if (nearB < 0.0) {
    seen.y = nearA / (nearA - nearB);
    b = a + projectStep(along) * seen.y;
    joined.y = false;
  }
  a.w = max(a.w, 1e-9);
  b.w = max(b.w, 1e-9);
  vec3 axis = nearA < 0.0 ? measure(b, -along) * vec3(-1.0, -1.0, 1.0) : measure(a, along);
  bool endOn = standsApart(axis, a, along);
#ifdef FAR
  if (!endOn && !keepNearView(a, b, seen, axis)) {
    return;
  }
#endif
#endif
  if (endOn && any(joined)) {
    return; // The neighbours close the corner.
  }
  vec2 direction = endOn ? vec2(1.0, 0.0) : axis.xy;
  vec4 first = describeEnd(joined.x, a, toBefore, -direction, beforeWidths);
  vec4 last = describeEnd(joined.y, b, toAfter, direction, afterWidths);
  vec2 outward = atEnd ? direction : -direction;
  vec2 extension = vec2(0.0);
  float shift = 0.0;
  float past = 0.0;

#ifdef DETAILED
  widths = between(widths, seen);
  shift = switches.z;
  if (!isDot) {
    // A butt end that a crisp shift has moved along the line is moved back.
    float back = cap == CAP_BUTT ? shift * (direction.x + direction.y) : 0.0;
    extension = vec2(not(joined)) * (outline.x * pixels.x * vec2(unitsPerPixel(a), unitsPerPixel(b)) + vec2(back, -back));
  }
  vec3 radii = describeDetails(a, b, seen, axis.z, extension, v_color) + vec3(0.0, 0.0, 0.5);
  // A border goes round a point.
  first.w = !joined.x && radii.x < radiusAt(a, spread.x * unit) * 1.01 ? CAP_ROUND : first.w;
  last.w = !joined.y && radii.y < radiusAt(b, spread.x * unit) * 1.01 ? CAP_ROUND : last.w;
  // The discs that are swept along a taper can reach past its narrow end.
  bool isSwept = cap == CAP_ROUND && (ramps.y > 0.0 || switches.y > 0.5) && (atEnd ? last : first).w == CAP_ROUND;
  past = ramps.z > 0.0 || isSwept ? max(radii.z, 0.5) + 0.5 : 0.0;
#ifdef DASHED
  if (ramps.z > 0.0) {
    dashEnds(first, last);
  }
#endif
#else
  vec3 radii = vec3(radiusAt(a, halfWidth), radiusAt(b, halfWidth), 0.0);
  radii.z = max(radii.x, radii.y);
  v_color = ink(isDot ? min(1.0, 2.0 * radii.x) : 1.0); // A small dot fades with its area.
#endif
  v_start = first;
  v_end = last;
  v_axis = vec4(direction, radiusAt(a, widths.x), radiusAt(b, widths.y));

#ifdef FLAT
  placeFlat(a, b, vec3(direction, axis.z), extension, atEnd ? last : first, radii.z, past);
#else
  vec3 from = vec3(a.xy, clipDepth(a, radiusAt(a, widths.x) + 0.5)) / a.w + vec3(shift - direction * extension.x, 0.0);
  vec3 to = vec3(b.xy, clipDepth(b, radiusAt(b, widths.y) + 0.5)) / b.w + vec3(shift + direction * extension.y, 0.0);
  v_ends = vec4(from.xy, to.xy) + center.xyxy;

  // The quad is cut down to the stretch near the viewport, which GL can clip exactly.
  vec3 here = atEnd ? to : from;
  vec3 there = atEnd ? from : to;
  float cut = clamp(dot(here.xy, outward) * 0.999999 - 2.0 * length(u_viewport.zw), 0.0, axis.z);
  past = max(past, overhang(atEnd ? last : first, outward, atEnd ? radii.y : radii.x)) + u_margin;
  vec2 at = here.xy + outward * (past - cut) + leftOf(direction) * (side * (max(radii.z, 0.5) + 0.5 + u_margin));
  // The depth runs on past the end, unless the segment is too short on screen to give it a slope.
  float z = min(mix(here.z, there.z, (cut - past) / max(axis.z, 4.0 * past)), max(here.z, 1.0));
  gl_Position = toClip(at, max(z, -1.0), 1.0);
#endif
}
