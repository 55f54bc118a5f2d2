//VTK::System::Dec
// MeshActor defines BEADS if there are normals and phases, and PAINTED if there are colours.
//CORBEL::Defines

in vec4 vertexMC;
uniform mat4 MCDCMatrix;
out vec3 place;
//VTK::Clip::Dec

#ifdef BEADS
in vec3 normalMC;
out vec3 normal;
in float phaseMC;
out float phase;
#endif
#ifdef PAINTED
in vec4 scalarColor;
out vec3 paint;
#endif

void main()
{
    place = vertexMC.xyz;
    //VTK::Clip::Impl
#ifdef BEADS
    normal = normalMC;
    phase = phaseMC;
#endif
#ifdef PAINTED
    paint = scalarColor.rgb;
#endif
    gl_Position = MCDCMatrix * vertexMC;
}
