CONSTANT varying vec4 v_color;
LINEAR varying vec4 v_edge;

void main() {
  float inside = min(v_edge.z, v_edge.w);
#ifdef ROUND_CAPS
  bool roundCap = v_edge.y < 0.0;
  float away = length(vec2(v_edge.x, roundCap ? min(inside - 0.5, 0.0) : 0.0));
  vec2 covered = clamp(vec2(abs(v_edge.y) - away, roundCap ? 1.0 : inside), 0.0, 1.0);
#else
  vec2 covered = clamp(vec2(v_edge.y - abs(v_edge.x), inside), 0.0, 1.0);
#endif
  fragColor = v_color * (covered.x * covered.y);
}
