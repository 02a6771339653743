#version 330 core
// Colours each cell of a float texture. It mirrors ColorScale.position, with one program for each function.

uniform sampler2D values;
uniform sampler2D palette;
uniform sampler2D steps; // EQUALIZED: the values in row 0, their positions in row 1
uniform vec4 domain;     // min, max, the transformed min, 1 / the transformed width
uniform float constant;
out vec4 color;

// No data is a value below this, since drivers need not keep NaN.
const float LEAST_DATA = -1e35;

float transform(float value) {
#if defined(SQRT)
    return sign(value) * sqrt(abs(value));
#elif defined(LOG)
    return log(value);
#elif defined(SYMLOG)
    return sign(value) * log(1.0 + abs(value) / constant);
#elif defined(ASINH)
    float x = abs(value) / constant;
    return sign(value) * log(x > 1e4 ? 2.0 * x : x + sqrt(x * x + 1.0));
#else
    return value;
#endif
}

float position(float value) {
#if defined(EQUALIZED)
    int low = 0;
    int high = textureSize(steps, 0).x - 1;
    while (low < high) {
        int middle = (low + high) >> 1;
        if (texelFetch(steps, ivec2(middle, 0), 0).r < value) {
            low = middle + 1;
        } else {
            high = middle;
        }
    }
    return texelFetch(steps, ivec2(low, 1), 0).r;
#else
    return clamp((transform(clamp(value, domain.x, domain.y)) - domain.z) * domain.w, 0.0, 1.0);
#endif
}

void main() {
    float value = texelFetch(values, ivec2(gl_FragCoord.xy), 0).r;
    int entry = int(position(value) * float(PALETTE_SIZE - 1) + 0.5);
    color = value < LEAST_DATA ? vec4(0.0) : texelFetch(palette, ivec2(entry, 0), 0);
}
