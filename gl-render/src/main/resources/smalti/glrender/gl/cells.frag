#version 330 core
// Copies coloured cells to pixels. This runs for every pixel of every frame, so it does nothing else:
// on llvmpipe, texelFetch or even reading a uniform here makes a frame markedly slower.

uniform sampler2D colors;
noperspective in vec2 spot;
out vec4 pixel;

void main() {
#ifdef SAMPLER_ROUNDS
    ivec2 size = textureSize(colors, 0);
    pixel = texelFetch(colors, ivec2(spot * vec2(size)), 0);
#else
    pixel = texture(colors, spot);
#endif
#ifdef HOLES
    if (pixel.a == 0.0) {
        discard;
    }
#endif
}
