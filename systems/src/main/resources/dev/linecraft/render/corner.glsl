// How a segment ends: with one of the caps, or with JOINED plus one of the joins.
const float JOINED = 3.0;

// What a detailed segment is, beyond the usual: its pattern is measured on screen, or it is a dot or a tip.
const float ON_SCREEN = 1.0;
const float DOT = 2.0;
const float EVEN_TIP = 3.0; // Its curves and its texture are even on screen, so that perspective does not bend it.

// Whether a corner is a miter. Both segments and both shaders must reach the same answer.
bool isMiter(float join, float miterLimit, float cosTurn) {
  return join == JOIN_MITER && (1.0 + cosTurn) * miterLimit * miterLimit >= 2.0;
}

vec2 leftOf(vec2 direction) {
  return vec2(-direction.y, direction.x);
}
