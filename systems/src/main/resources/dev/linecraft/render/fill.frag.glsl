CONSTANT varying vec4 v_color;
varying vec3 v_edge;

void main() {
  vec2 edge = v_edge.xy / v_edge.z;
  emit(v_color.rgb, v_color.a * clamp(min(edge.x + 0.5, edge.y), 0.0, 1.0));
}
