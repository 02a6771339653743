#version 330 core
// One rectangle, drawn as a strip of four vertices with no vertex buffer.

uniform vec4 corners;     // left, top, right, bottom, in clip space
uniform vec4 cornerCells; // the same edges, in cells
noperspective out vec2 cell;

void main() {
    bvec2 isFar = bvec2(gl_VertexID & 1, gl_VertexID & 2);
    cell = mix(cornerCells.xy, cornerCells.zw, isFar);
    gl_Position = vec4(mix(corners.xy, corners.zw, isFar), 0.0, 1.0);
}
