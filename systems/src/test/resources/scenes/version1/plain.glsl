vec4 shade(Fragment fragment) { return fragment.color; }
