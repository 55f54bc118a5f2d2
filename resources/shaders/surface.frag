//VTK::System::Dec
//VTK::Output::Dec
//VTK::CustomUniforms::Dec
//CORBEL::Defines

// A matt surface under the sky, with a sun over the viewer's left shoulder.

in vec3 place;
uniform mat4 MCVCMatrix;
uniform vec3 diffuseColorUniform;
//VTK::Clip::Dec

#ifdef BEADS
in vec3 normal;
in float phase;

// Rounds each bead off towards its joints, which lie at whole phases: leans the normal, and returns
// the share of the light that gets into the groove. Both fade where a bead is only a pixel or two
// across, which would make moire.
float roundOff(inout vec3 n)
{
    float pixel = fwidth(phase);
    float shown = 1.0 - smoothstep(0.18, 0.45, pixel);
    float fromMiddle = 2.0 * fract(phase) - 1.0;
    float toJoint = 0.5 - 0.5 * abs(fromMiddle);
    // The lean changes sides at the joint, over a pixel so that the line is smooth.
    float lean = fromMiddle * fromMiddle * fromMiddle * min(toJoint / max(pixel, 1e-4), 1.0);
    if (abs(n.z) < 0.85) // A side's own rounding has to fade too.
        n.z *= mix(0.15, 1.0, shown);
    n = normalize(n + vec3(0.0, 0.0, 0.45 * shown * lean));
    float groove = 1.0 - smoothstep(0.0, max(0.1, pixel), toJoint);
    return 1.0 - mix(0.03, 0.3 * groove, shown);
}
#endif
#ifdef PAINTED
in vec3 paint;
#endif

#ifdef GRAINY
// From -0.5 to 0.5, for each cell of space.
float noise(vec3 cell)
{
    vec3 seed = fract(cell * vec3(0.3713, 0.5179, 0.2897) + 0.1) * 23.0;
    return fract(seed.x * seed.y * seed.z + seed.x * 7.1 + seed.y * 3.3 + seed.z) - 0.5;
}

// Sand of about a millimetre, which fades where a pixel is far larger.
float grain()
{
    float pixel = length(fwidth(place));
    return 0.13 * noise(floor(place * 1.1 + 0.37)) * clamp(1.6 - 0.25 * pixel, 0.0, 1.0);
}
#endif

void main()
{
#ifdef BEADS
    vec3 n = normalize(normal);
    float open = roundOff(n);
#else
    float open = 1.0;
    vec3 n = normalize(cross(dFdx(place), dFdy(place)));
#endif
#ifdef PAINTED
    vec3 colour = paint;
#else
    vec3 colour = diffuseColorUniform;
#endif

    vec2 right = normalize(vec2(MCVCMatrix[0].x, MCVCMatrix[1].x));
    vec2 toViewer = vec2(right.y, -right.x);
    vec3 sun = vec3(0.42 * toViewer - 0.56 * right, 0.71);
    vec3 fill = vec3(0.62 * toViewer + 0.78 * right, 0.0);
    float light = 0.46 + 0.16 * n.z + 0.58 * max(dot(n, sun), 0.0) + 0.15 * max(dot(n, fill), 0.0);
    light *= open;
#ifdef GRAINY
    light *= 1.0 + grain();
#endif
#ifdef BEADS
    // The inside of a cut-open part, which shows through the gaps between its beads. A top
    // face is seen from behind only where a tight bend folds it over.
    if (!gl_FrontFacing && n.z < 0.7)
        light = 0.3;
#endif
#ifdef CAPPED
    if (place.z > ceiling)
        discard;
#endif
    //VTK::Clip::Impl
    gl_FragData[0] = vec4(colour * light, 1.0);
}
