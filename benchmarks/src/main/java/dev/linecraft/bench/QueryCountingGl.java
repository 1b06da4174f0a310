package dev.linecraft.bench;

import com.badlogic.gdx.backends.lwjgl3.Lwjgl3GL32;
import java.nio.Buffer;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;

/**
 * GL that counts each question put to the driver through {@code GL20}, which is all that the
 * benchmarks' screen offers. A proxy would be shorter, but would allocate in every call.
 */
class QueryCountingGl extends Lwjgl3GL32 {
  int stateQueries;

  @Override
  public int glCheckFramebufferStatus(int target) {
    stateQueries++;
    return super.glCheckFramebufferStatus(target);
  }

  @Override
  public String glGetActiveAttrib(int program, int index, IntBuffer size, IntBuffer type) {
    stateQueries++;
    return super.glGetActiveAttrib(program, index, size, type);
  }

  @Override
  public String glGetActiveUniform(int program, int index, IntBuffer size, IntBuffer type) {
    stateQueries++;
    return super.glGetActiveUniform(program, index, size, type);
  }

  @Override
  public void glGetAttachedShaders(int program, int most, Buffer count, IntBuffer out) {
    stateQueries++;
    super.glGetAttachedShaders(program, most, count, out);
  }

  @Override
  public int glGetAttribLocation(int program, String name) {
    stateQueries++;
    return super.glGetAttribLocation(program, name);
  }

  @Override
  public void glGetBooleanv(int name, Buffer out) {
    stateQueries++;
    super.glGetBooleanv(name, out);
  }

  @Override
  public void glGetBufferParameteriv(int target, int name, IntBuffer out) {
    stateQueries++;
    super.glGetBufferParameteriv(target, name, out);
  }

  @Override
  public int glGetError() {
    stateQueries++;
    return super.glGetError();
  }

  @Override
  public void glGetFloatv(int name, FloatBuffer out) {
    stateQueries++;
    super.glGetFloatv(name, out);
  }

  @Override
  public void glGetFramebufferAttachmentParameteriv(
      int target, int attachment, int name, IntBuffer out) {
    stateQueries++;
    super.glGetFramebufferAttachmentParameteriv(target, attachment, name, out);
  }

  @Override
  public void glGetIntegerv(int name, IntBuffer out) {
    stateQueries++;
    super.glGetIntegerv(name, out);
  }

  @Override
  public String glGetProgramInfoLog(int program) {
    stateQueries++;
    return super.glGetProgramInfoLog(program);
  }

  @Override
  public void glGetProgramiv(int program, int name, IntBuffer out) {
    stateQueries++;
    super.glGetProgramiv(program, name, out);
  }

  @Override
  public void glGetRenderbufferParameteriv(int target, int name, IntBuffer out) {
    stateQueries++;
    super.glGetRenderbufferParameteriv(target, name, out);
  }

  @Override
  public String glGetShaderInfoLog(int shader) {
    stateQueries++;
    return super.glGetShaderInfoLog(shader);
  }

  @Override
  public void glGetShaderPrecisionFormat(
      int shaderType, int precisionType, IntBuffer range, IntBuffer precision) {
    stateQueries++;
    super.glGetShaderPrecisionFormat(shaderType, precisionType, range, precision);
  }

  @Override
  public void glGetShaderiv(int shader, int name, IntBuffer out) {
    stateQueries++;
    super.glGetShaderiv(shader, name, out);
  }

  @Override
  public String glGetString(int name) {
    stateQueries++;
    return super.glGetString(name);
  }

  @Override
  public void glGetTexParameterfv(int target, int name, FloatBuffer out) {
    stateQueries++;
    super.glGetTexParameterfv(target, name, out);
  }

  @Override
  public void glGetTexParameteriv(int target, int name, IntBuffer out) {
    stateQueries++;
    super.glGetTexParameteriv(target, name, out);
  }

  @Override
  public int glGetUniformLocation(int program, String name) {
    stateQueries++;
    return super.glGetUniformLocation(program, name);
  }

  @Override
  public void glGetUniformfv(int program, int location, FloatBuffer out) {
    stateQueries++;
    super.glGetUniformfv(program, location, out);
  }

  @Override
  public void glGetUniformiv(int program, int location, IntBuffer out) {
    stateQueries++;
    super.glGetUniformiv(program, location, out);
  }

  @Override
  public void glGetVertexAttribPointerv(int index, int name, Buffer out) {
    stateQueries++;
    super.glGetVertexAttribPointerv(index, name, out);
  }

  @Override
  public void glGetVertexAttribfv(int index, int name, FloatBuffer out) {
    stateQueries++;
    super.glGetVertexAttribfv(index, name, out);
  }

  @Override
  public void glGetVertexAttribiv(int index, int name, IntBuffer out) {
    stateQueries++;
    super.glGetVertexAttribiv(index, name, out);
  }

  @Override
  public boolean glIsBuffer(int name) {
    stateQueries++;
    return super.glIsBuffer(name);
  }

  @Override
  public boolean glIsEnabled(int name) {
    stateQueries++;
    return super.glIsEnabled(name);
  }

  @Override
  public boolean glIsFramebuffer(int name) {
    stateQueries++;
    return super.glIsFramebuffer(name);
  }

  @Override
  public boolean glIsProgram(int name) {
    stateQueries++;
    return super.glIsProgram(name);
  }

  @Override
  public boolean glIsRenderbuffer(int name) {
    stateQueries++;
    return super.glIsRenderbuffer(name);
  }

  @Override
  public boolean glIsShader(int name) {
    stateQueries++;
    return super.glIsShader(name);
  }

  @Override
  public boolean glIsTexture(int name) {
    stateQueries++;
    return super.glIsTexture(name);
  }
}
