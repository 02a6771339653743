#version 330 core
// The yardstick of a frame's cost: one texture over the whole view.

uniform sampler2D image;
noperspective in vec2 spot;
out vec4 pixel;

void main() {
    pixel = texture(image, spot);
}
