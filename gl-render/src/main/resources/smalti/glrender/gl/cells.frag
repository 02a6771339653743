#version 330 core
// Copies coloured cells to pixels. This runs for every pixel of every frame, so it does nothing else:
// on llvmpipe, texelFetch or even reading a uniform here makes a frame about a third slower.

uniform sampler2DRect colors;
noperspective in vec2 cell;
out vec4 pixel;

void main() {
    // The cell's middle, since a sampler may round a coordinate before it picks the nearest texel.
    pixel = texture(colors, floor(cell) + 0.5);
#ifdef HOLES
    if (pixel.a == 0.0) {
        discard;
    }
#endif
}
