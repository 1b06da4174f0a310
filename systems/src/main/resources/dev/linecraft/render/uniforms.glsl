// What both shaders of a detailed line know of its material, its curves and its dashes.

uniform vec2 u_spread; // What the material adds to the half width, and how much of that is glow.

#ifdef CURVES
uniform vec2 u_curve[MOST_STOPS]; // Fraction and factor. The last one is repeated far beyond the end.
uniform float u_widest;

// The width's factor at a fraction of the length, and its rate of change.
vec2 curveAt(float fraction) {
  vec2 before = vec2(-1.0, u_curve[0].y);
  for (int i = 0; i < MOST_STOPS; i++) {
    vec2 stop = u_curve[i];
    if (stop.x > fraction) {
      float rate = (stop.y - before.y) / (stop.x - before.x);
      return vec2(before.y + rate * (fraction - before.x), rate);
    }
    before = stop;
  }
  return vec2(before.y, 0.0);
}
#else
const float u_widest = 1.0;

vec2 curveAt(float fraction) {
  return vec2(1.0, 0.0);
}
#endif

#ifdef DASHED
uniform vec2 u_dashes[MOST_DASHES]; // Where each starts and ends.
uniform vec4 u_pattern;             // The period, the number of dashes, their total length, and a length too short to count.
uniform vec2 u_lastDash;
#endif
