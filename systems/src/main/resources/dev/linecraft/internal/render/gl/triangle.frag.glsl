// The shares of a pixel that a fill's triangles cover are summed in the atlas, so they leave no seam.

const float HALF_DIAGONAL = 0.71;

// Narrows four rows across the pixel to what is inside an edge.
void cut(float inside, vec2 normal, vec4 rows, inout vec4 low, inout vec4 high) {
  // A level edge leans a little, and the other way for the triangle beyond it.
  float lean = abs(normal.x) < 1e-6 ? 1e-6 * sign(normal.y) : normal.x;
  vec4 crossing = -(inside + normal.y * rows) / lean;
  low = lean > 0.0 ? max(low, crossing) : low;
  high = lean > 0.0 ? high : min(high, crossing);
}

// Counts sixteen samples in each of sixteen staggered rows. Whole counts add up with no rounding in eight bits.
float share(vec3 inside) {
  float sum = 0.0;
  for (int i = 0; i < 4; i++) {
    vec4 rows = (vec4(0.5, 1.5, 2.5, 3.5) + 4.0 * float(i)) / 16.0 - 0.5;
    vec4 low = vec4(-0.5);
    vec4 high = vec4(0.5);
    cut(inside.x, vec2(v_edgesX.x, v_edgesY.x), rows, low, high);
    cut(inside.y, vec2(v_edgesX.y, v_edgesY.y), rows, low, high);
    cut(inside.z, vec2(v_edgesX.z, v_edgesY.z), rows, low, high);
    vec4 stagger = fract(7.0 * (rows + 0.5));
    sum += dot(max(floor(16.0 * high + stagger) - floor(16.0 * low + stagger), 0.0), vec4(1.0 / 255.0));
  }
  return sum;
}

void main() {
  vec3 inside = v_edgesX * gl_FragCoord.x + v_edgesY * gl_FragCoord.y + v_edges;
  float least = min(inside.x, min(inside.y, inside.z));
  if (least < -HALF_DIAGONAL || any(lessThan(vec4(gl_FragCoord.xy, v_clip.zw), vec4(v_clip.xy, gl_FragCoord.xy)))) {
    discard;
  }
  float covered = least > HALF_DIAGONAL ? 1.0 : share(inside);
  if (covered <= 0.0) {
    discard;
  }
  float channel = floor(WHOLE(v_coat.z) / (4.0 * PEN_SPARE));
  fragColor = channel == PLACE_NAMED ? vec4(spelled(WHOLE(v_lookup.x)), covered) : channelMask(channel) * covered;
}
