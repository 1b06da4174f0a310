uniform float time;

vec4 shade(Fragment fragment) {
  float pulse = 0.6 + 0.4 * sin(0.2 * fragment.distance - time);
  return vec4(fragment.color.rgb * pulse, fragment.color.a * (1.0 - abs(fragment.across)));
}
