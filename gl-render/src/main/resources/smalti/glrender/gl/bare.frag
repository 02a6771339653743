#version 330 core
// One texture as it is: an image, or the yardstick of a frame's cost.

uniform sampler2D image;
noperspective in vec2 spot;
out vec4 pixel;

void main() {
    pixel = texture(image, spot);
}
