// Places the vertex as its record's kind calls for.

void main() {
  readRecord();
  gl_Position = NOWHERE;
#if defined(BANDS) && !defined(SEGMENTS)
  v_corners = vec4(0.0);
#endif
#if defined(BOXES) && !defined(SEGMENTS)
  v_box = vec4(0.0, 0.0, -1.0, 0.0);
#endif
#if defined(SPREAD) && !defined(SEGMENTS)
  v_glow = 0.0;
#endif
#if defined(DASHED) && !defined(SEGMENTS)
  v_dash = vec3(0.0, 0.0, 1.0);
#endif
#ifdef STROKES
  if (record <= RECORD_DOT) {
    placeStroke();
  }
#endif
#ifdef FILLS
  if (record > RECORD_DOT && record <= RECORD_CORNER) {
    placeFill();
  }
#endif
#ifdef BOXES
  if (record >= RECORD_BOX) {
    placeBox();
  }
#endif
#if defined(SUMMED) || defined(WIRE) || (defined(NAMED) && !defined(ATLAS))
  if (record == RECORD_TRIANGLE) {
    placeTriangle();
  }
#endif
}
