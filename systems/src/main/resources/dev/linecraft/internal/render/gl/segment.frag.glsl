// Finds where the pixel lies on its segment, and puts the outline and the colour together.

#ifdef FLAT
vec2 position() {
  vec3 window = vec3(gl_FragCoord.xy, 1.0);
  vec3 planeW = vec3(v_planeX.w, v_planeY.w, v_place.z);
  float w = dot(planeW, window);
  vec2 at = vec2(dot(v_planeX.xyz, window), dot(v_planeY.xyz, window)) / w;
  gradients = mat2(v_planeX.xy - at.x * planeW.xy, v_planeY.xy - at.y * planeW.xy) / w;
  pixel = min(length(gradients[0]), length(gradients[1]));
  return at;
}
#else
vec2 position() {
  return gl_FragCoord.xy;
}
#endif

// The colour, with the coverage in its alpha.
vec4 segmentInk() {
  direction = v_axis.xy;
  vec2 at = position();
  vec2 fromStart = at - v_ends.xy;
  vec2 fromEnd = at - v_ends.zw;
  float along = dot(fromStart, direction);
  float size = max(along - dot(fromEnd, direction), 1e-6);
  float share = clamp(along / size, 0.0, 1.0);
  across = dot(share < 0.5 ? fromStart : fromEnd, leftOf(direction));
  float halfWidth = mix(v_axis.z, v_axis.w, share);
  float thickest = halfWidth;

#ifdef DETAILED
#if defined(CURVES) || defined(DASHED)
  ramps = dataAt(WHOLE(v_lookup.y), EXTRA_RAMPS);
#else
  ramps = vec4(0.0);
#endif
  float beyond = min(along, 0.0) + max(dot(fromEnd, direction), 0.0);
  vec2 world = inWorld(share);
  float fraction = min(mix(v_place.x, v_place.y, world.x), 0.999999);
  float rate = (v_place.y - v_place.x) * world.y / size;
  vec2 curve = curveAt(fraction);
  float taper = (v_axis.w - v_axis.z) * curve.x / size + halfWidth * curve.y * rate;
  upright = beyond == 0.0 ? inversesqrt(1.0 + taper * taper) : 1.0;
  float unit = mix(v_units.x, v_units.y, share);
  border = v_units.z * unit;
  glow = v_units.w * unit;
  vec2 disc = vec2(0.0);
  swept = 0.0;
  if (fieldOf(code, PEN_CAP) == CAP_ROUND && v_pen.w == 0.0 && ramps.z == 0.0) {
    // The sweep turns with a round corner, so past one a pixel counts as lying beside the segment's end.
    float past = WHOLE(beyond < 0.0 ? v_start.w : v_end.w) == JOINED + JOIN_ROUND ? beyond : 0.0;
    disc = sweptDisc(vec2(along - past, length(vec2(across, past))), size, halfWidth, fraction, rate);
    swept = inked(disc.x, leftOf(direction));
  }
  halfWidth = halfWidth * curve.x + border / max(upright, 0.8);
  thickest = max(halfWidth, disc.y);
#endif

  // A line under a pixel is drawn a pixel wide and fainter, so that it never breaks up.
  radius = max(halfWidth, 0.5 * pixelAlong(leftOf(direction)));
  float fade = min(thickest / radius, 1.0);
#ifdef DASHED
  float coverage =
      ramps.z > 0.0
          ? dashedCoverage(fromStart, fromEnd, share, size, beyond)
          : coverageBetween(fromStart, v_start, fromEnd, v_end);
#else
  float coverage = coverageBetween(fromStart, v_start, fromEnd, v_end);
#endif
#ifdef DETAILED
  vec4 color = colorAt(share, size, beyond, fraction);
  color.a *= kind() == DOT ? fade : 1.0;
#else
  vec4 color = v_color;
#endif
  return vec4(color.rgb, color.a * coverage * fade);
}

void main() {
  code = WHOLE(v_coat.z);
  vec4 color = v_color;
#if defined(FILLS) && !defined(ATLAS)
  if (v_edge.y > 0.5) {
    color.a *= clamp(v_edge.y - v_edge.x, 0.0, 1.0) * clamp(v_edge.z, 0.0, 1.0);
  } else if (v_edge.y > -0.5) {
    color = segmentInk();
  } else if (v_edge.y > -1.5) {
    vec4 texel = atlasAt(v_box.xy);
    float held = WHOLE(v_box.z);
    color *= held == PLACE_COLOR ? vec4(texel.rgb / max(texel.a, 1e-3), texel.a) : vec4(1.0, 1.0, 1.0, saturated(dot(texel, channelMask(held))));
  }
#else
  color = segmentInk();
#endif
  emit(color.rgb, color.a);
}
