#version 330 core
// One rectangle, drawn as a strip of four vertices with no vertex buffer.

uniform vec4 corners;     // left, top, right, bottom, in clip space
uniform vec4 cornerSpots; // the same edges, as texture coordinates
noperspective out vec2 spot;

void main() {
    bvec2 isFar = bvec2(gl_VertexID & 1, gl_VertexID & 2);
    spot = mix(cornerSpots.xy, cornerSpots.zw, isFar);
    gl_Position = vec4(mix(corners.xy, corners.zw, isFar), 0.0, 1.0);
}
