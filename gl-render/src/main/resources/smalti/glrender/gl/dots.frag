#version 330 core
// A disc under its outline. Each covers a pixel by how far its edge reaches into it.

uniform float outline;
flat in vec3 shape;
flat in vec4 fill;
flat in vec4 stroke;
out vec4 pixel;

void main() {
    float away = distance(gl_FragCoord.xy, shape.xy);
    vec4 ring = stroke * clamp(min(outline, outline / 2.0 + 0.5 - abs(away - shape.z)), 0.0, 1.0);
    pixel = ring + fill * clamp(min(2.0 * shape.z, shape.z + 0.5 - away), 0.0, 1.0) * (1.0 - ring.a);
}
