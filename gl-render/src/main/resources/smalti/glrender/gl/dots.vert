#version 330 core
// One point for each dot, large enough for its outline and its soft edge.

layout(location = 0) in vec3 disc;    // x, y and radius, in surface pixels
layout(location = 1) in uvec2 colors; // fill and outline, as ARGB
uniform vec4 viewport;                // left, top, width and height, in surface pixels
uniform vec2 origin;                  // the surface pixel that the picture starts at
uniform float outline;
flat out vec3 shape;
flat out vec4 fill;
flat out vec4 stroke;

vec4 premultiplied(uint argb) {
    vec4 color = vec4((uvec4(argb) >> uvec4(16u, 8u, 0u, 24u)) & 255u) / 255.0;
    return vec4(color.rgb * color.a, color.a);
}

void main() {
    shape = vec3(disc.xy - origin, disc.z);
    fill = premultiplied(colors.x);
    stroke = premultiplied(colors.y);
    gl_PointSize = 2.0 * disc.z + outline + 1.0;
    gl_Position = vec4(2.0 * (disc.xy - viewport.xy) / viewport.zw - 1.0, 0.0, 1.0);
}
