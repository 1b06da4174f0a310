// The coverage of a ribbon, a band, a fill's triangle or a box, from distances that run evenly over each.

uniform sampler2D u_atlas;

void main() {
#if defined(BANDS)
  float past = max(max(v_corners.x, v_corners.y), 0.0);
  float inside = v_edge.y - max(length(vec2(v_edge.x, past)), max(v_corners.z, v_corners.w));
  float along = min(v_edge.z, 1.0) + min(v_edge.w, 1.0) - 1.0;
#elif defined(ROUND_CAPS)
  bool roundCap = v_edge.y < 0.0;
  float along = min(v_edge.z, v_edge.w);
  float inside = abs(v_edge.y) - length(vec2(v_edge.x, roundCap ? min(along - 0.5, 0.0) : 0.0));
  along = roundCap ? 1.0 : along;
#else
  float inside = v_edge.y - abs(v_edge.x);
  float along = min(v_edge.z, v_edge.w);
#endif
#ifdef SPREAD
  inside = v_glow > 0.0 ? glowAt((inside - 0.5) * v_glow) : inside;
#endif
#ifdef DASHED
  along = min(along, v_dash.z - abs(fract(v_dash.x) - 0.5) * v_dash.y);
#endif
  float coverage = clamp(inside, 0.0, 1.0) * clamp(along, 0.0, 1.0);
#ifdef BOXES
  if (v_box.z > -0.5) {
    vec4 texel = texture2D(u_atlas, (gl_FragCoord.xy + v_box.xy) * u_atlasTexel);
    coverage = saturated(dot(texel, channelMask(WHOLE(v_box.z))));
  }
#endif
#ifdef ATLAS
  vec4 within = step(vec4(v_clip.xy, gl_FragCoord.xy), vec4(gl_FragCoord.xy, v_clip.zw));
  coverage *= within.x * within.y * within.z * within.w;
#endif
  fragColor = v_color * coverage;
}
