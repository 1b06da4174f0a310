// The edges of the triangles that a line is drawn on.

void main() {
  vec2 place = fract(v_corner);
  vec3 away = abs(vec3(min(place, 1.0 - place), place.x + place.y - 1.0)) / fwidth(vec3(v_corner, v_corner.x + v_corner.y));
  fragColor = vec4(0.43, 0.9, 0.63, 1.0) * clamp(1.25 - min(away.x, min(away.y, 2.0 * away.z)), 0.0, 0.8);
}
