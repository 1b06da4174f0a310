// A fill's triangles are drawn half a pixel small, and a fringe a pixel wide fades from them across each edge.
// a_before and a_end are the vertex's neighbours along the outline.

attribute vec3 a_after; // The step from the vertex straight across the inside.

CONSTANT varying vec4 v_color;
// How far inside the edge, and how thick the shape is, in pixels, each times w; then w.
varying vec3 v_edge;

const float LONGEST_INNER_MITER = 8.0;
const float LONGEST_OUTER_MITER = 2.0;
const float THICK = 64.0;

void main() {
  readLine();
  vec4 point = projectPoint(a_start);
  vec2 from = polar(headingOf(point, projectStep(a_start - a_before))).xy;
  vec2 to = polar(headingOf(point, projectStep(a_end - a_start))).xy;
  vec2 inward = headingOf(point, projectStep(a_after)) / max(point.w * point.w, 1e-12);
  float side = dot(leftOf(from + to), inward) < 0.0 ? -1.0 : 1.0;
  bool isConvex = side * dot(leftOf(from), to) > 0.0;
  // Behind the camera the picture is mirrored.
  side *= point.w < 0.0 ? -1.0 : 1.0;

  vec2 miter = side * leftOf(from + to) / max(1.0 + dot(from, to), 1e-4);
  float size = max(length(miter), 1.0);
  float thickness = a_before == a_start ? THICK : min(length(inward) / (isConvex ? size : 1.0), THICK);
  vec2 offset = miter * (0.5 * min(thickness, 1.0) * min(LONGEST_INNER_MITER / size, 1.0));
  float inside = 1.0;
  if (a_tag.w > 0.5) {
    float corner = mod(a_id, 4.0);
    vec2 normal = side * leftOf(mod(corner, 2.0) > 0.5 ? from : to);
    offset = corner < 1.5 ? offset : -0.5 * (size > LONGEST_OUTER_MITER || miter == vec2(0.0) ? normal : miter);
    inside = dot(offset, normal);
  }
  v_color = color;
  v_edge = vec3(inside * point.w, thickness * abs(point.w), point.w);
  gl_Position = vec4((point.xy + offset * point.w) * u_toClip, clipDepth(point, 0.25), point.w);
}
