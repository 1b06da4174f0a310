// The last step of a fragment. Into the atlas it leaves a coverage, a colour, or a coverage and the name of its
// quad. In the scene that quad alone then draws there, and everything takes its mask and its fog.

float code; // The pen's, with the kind of segment and the channel of the atlas in its spare bits.

float channel() {
  return floor(code / (4.0 * PEN_SPARE));
}

#ifdef ATLAS
vec4 inWindow() {
#ifdef DETAILED
  return gl_FragCoord + vec4(u_viewport.xy - v_lookup.zw, 0.0, 0.0);
#else
  return gl_FragCoord;
#endif
}

void emit(vec3 color, float alpha) {
  // A quad that is named must still hold the pixel when it is drawn elsewhere, so its very rim is left out.
  if (!(alpha > 0.5 / 255.0) || any(lessThan(vec4(gl_FragCoord.xy, v_clip.zw), vec4(v_clip.xy, gl_FragCoord.xy)))) {
    discard;
  }
  fragColor = channelMask(channel()) * alpha;
#ifdef DETAILED
  if (channel() >= PLACE_COLOR) {
    fragColor = vec4(channel() == PLACE_COLOR ? color * alpha : spelled(WHOLE(v_lookup.x)), alpha);
  }
#endif
}
#else
uniform sampler2D u_atlas;
uniform float u_faintest; // Nothing this faint is drawn. It is above 0 in the depth pass.

vec4 inWindow() {
  return gl_FragCoord;
}

vec4 atlasAt(vec2 step) {
  return texture2D(u_atlas, (gl_FragCoord.xy + step) * u_atlasTexel);
}

#ifdef MASKED
uniform vec4 u_maskBox; // In the viewport.
uniform vec4 u_mask;    // The step from there to the atlas, the channel, and 1 if it hides.

float unmasked() {
  if (!isSet(code, PEN_MASKED)) {
    return 1.0;
  }
  vec2 at = gl_FragCoord.xy - u_viewport.xy;
  bool isNear = all(lessThan(vec4(u_maskBox.xy, at), vec4(at, u_maskBox.zw)));
  return abs(u_mask.w - (isNear ? saturated(dot(atlasAt(u_mask.xy - u_viewport.xy), channelMask(u_mask.z))) : 0.0));
}
#else
float unmasked() {
  return 1.0;
}
#endif

#ifdef FOGGED
uniform vec4 u_fogColor;   // Premultiplied.
uniform vec2 u_fogRange;   // Where brightness is 0, and the inverse of the distance over which it falls.
uniform mat4 u_fromWindow; // From the window and its depth to the world, less the eye.

vec4 fogged(vec3 color) {
  float brightness = v_coat.w;
  if (brightness < -0.25) {
    vec4 place = u_fromWindow * vec4(gl_FragCoord.xyz, 1.0);
    brightness = clamp((u_fogRange.x - length(place.xyz / place.w)) * u_fogRange.y, 0.0, 1.0);
  }
  return mix(u_fogColor, vec4(color, 1.0), brightness);
}
#else
vec4 fogged(vec3 color) {
  return vec4(color, 1.0);
}
#endif

void emit(vec3 color, float alpha) {
#ifdef NAMED
  if (channel() == PLACE_NAMED) {
    vec4 texel = atlasAt(v_lookup.zw - u_viewport.xy);
    // A triangle's box may reach into another fill's place, whose triangles have the same names.
    vec2 at = gl_FragCoord.xy + v_lookup.zw - u_viewport.xy;
    bool isOwn = all(lessThan(vec4(v_box.xy, at), vec4(at, v_box.zw)));
    float kept = v_edge.y > -0.5 ? texel.a : isOwn ? alpha * saturated(texel.a) : 0.0;
    alpha = distance(texel.rgb, spelled(WHOLE(v_lookup.x))) < 0.002 ? kept : 0.0;
  }
#endif
  alpha *= unmasked();
  bool isLight = isSet(code, PEN_ADDITIVE);
  if (!(alpha > u_faintest) || (isLight && u_faintest > 0.0)) {
    discard;
  }
  // Light is a premultiplied colour with no alpha.
  fragColor = fogged(color) * vec4(1.0, 1.0, 1.0, isLight ? 0.0 : 1.0) * (alpha * u_opacity);
}
#endif
