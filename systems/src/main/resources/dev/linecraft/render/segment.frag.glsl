// Finds where the pixel lies on its segment, and puts the outline and the colour together.

#ifdef FLAT
CONSTANT varying vec3 v_planeX;
CONSTANT varying vec3 v_planeY;
CONSTANT varying vec3 v_planeW;

vec2 position() {
  vec3 window = vec3(gl_FragCoord.xy, 1.0);
  float w = dot(v_planeW, window);
  vec2 at = vec2(dot(v_planeX, window), dot(v_planeY, window)) / w;
  gradients = mat2(v_planeX.xy - at.x * v_planeW.xy, v_planeY.xy - at.y * v_planeW.xy) / w;
  pixel = min(length(gradients[0]), length(gradients[1]));
  return at;
}
#else
vec2 position() {
  return gl_FragCoord.xy;
}
#endif

void main() {
  direction = v_axis.xy;
  vec2 at = position();
  vec2 fromStart = at - v_ends.xy;
  vec2 fromEnd = at - v_ends.zw;
  float along = dot(fromStart, direction);
  float size = max(along - dot(fromEnd, direction), 1e-6);
  float share = clamp(along / size, 0.0, 1.0);
  across = dot(share < 0.5 ? fromStart : fromEnd, leftOf(direction));
  float halfWidth = mix(v_axis.z, v_axis.w, share);

#ifdef DETAILED
  float beyond = min(along, 0.0) + max(dot(fromEnd, direction), 0.0);
  vec2 world = inWorld(share);
  float fraction = min(mix(v_place.x, v_place.y, world.x), 0.999999);
  vec2 curve = curveAt(fraction);
  float taper = ((v_axis.w - v_axis.z) * curve.x + halfWidth * curve.y * (v_place.y - v_place.x) * world.y) / size;
  upright = beyond == 0.0 ? inversesqrt(1.0 + taper * taper) : 1.0;
  float unit = mix(v_units.x, v_units.y, share);
  border = u_spread.x * unit;
  glow = u_spread.y * unit;
  halfWidth = halfWidth * curve.x + border / max(upright, 0.8);
#endif

  // A line under a pixel is drawn a pixel wide and fainter, so that it never breaks up.
  radius = max(halfWidth, 0.5 * pixelAlong(leftOf(direction)));
#ifdef DASHED
  float coverage = dashedCoverage(fromStart, fromEnd, share, size, beyond);
#else
  float coverage = coverageBetween(fromStart, v_start, fromEnd, v_end);
#endif
#ifdef DETAILED
  vec4 color = colorAt(share, size, beyond, fraction);
  color.a *= WHOLE(v_units.w) == DOT ? halfWidth / radius : 1.0;
#else
  vec4 color = v_color;
#endif
  emit(color.rgb, color.a * coverage * halfWidth / radius);
}
