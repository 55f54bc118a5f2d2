#include "tests/model/ModelFiles.h"

namespace corbel::test {
namespace {

using std::numbers::pi;

/// #101 is the profile, which rises 1000.
QByteArray extruded(const char* profile)
{
    return QByteArray("#100=IFCEXTRUDEDAREASOLID(#101,#3,#2,1000.);\n") + profile;
}

/// #200 is a block of 3000 x 200 x 2000 with a corner at the origin.
QByteArray withWall(const char* entities)
{
    return QByteArray("#200=IFCBLOCK(#3,3000.,200.,2000.);\n") + entities;
}

QList<IfcShape> profiles()
{
    return {
        {"rectangle, turned",
         extruded(R"(#101=IFCRECTANGLEPROFILEDEF(.AREA.,$,#102,3000.,200.);
            #102=IFCAXIS2PLACEMENT2D(#1,#103); #103=IFCDIRECTION((0.,2.));)"),
         {200, 3000, 1000},
         6e8},
        {"rounded rectangle",
         extruded("#101=IFCROUNDEDRECTANGLEPROFILEDEF(.AREA.,$,$,600.,400.,100.);"),
         {600, 400, 1000},
         (24e4 - (4 - pi) * 1e4) * 1000},
        {"hollow rectangle",
         extruded("#101=IFCRECTANGLEHOLLOWPROFILEDEF(.AREA.,$,$,600.,400.,50.,$,$);"),
         {600, 400, 1000},
         9e7},
        {"tube",
         extruded("#101=IFCCIRCLEHOLLOWPROFILEDEF(.AREA.,$,$,500.,100.);"),
         {1000, 1000, 1000},
         pi * 9e7},
        {"ellipse, scaled",
         extruded(R"(#101=IFCDERIVEDPROFILEDEF(.AREA.,$,#102,#103,$);
            #102=IFCELLIPSEPROFILEDEF(.AREA.,$,$,300.,200.);
            #103=IFCCARTESIANTRANSFORMATIONOPERATOR2D($,$,#1,2.);)"),
         {1200, 800, 1000},
         pi * 24e7},
        {"three voids",
         extruded(R"(#101=IFCARBITRARYPROFILEDEFWITHVOIDS(.AREA.,$,#102,(#103,#104,#105));
            #102=IFCINDEXEDPOLYCURVE(#106,(IFCLINEINDEX((1,2,3,4,1))),$);
            #103=IFCINDEXEDPOLYCURVE(#106,(IFCLINEINDEX((5,6,7,5))),$);
            #104=IFCINDEXEDPOLYCURVE(#106,(IFCLINEINDEX((8,9,10,8))),$);
            #105=IFCINDEXEDPOLYCURVE(#107,$,$);
            #106=IFCCARTESIANPOINTLIST2D(((0,0),(0,500),(900,500),(900,0),(100,100),(200,100),
                (200,200),(400,100),(500,200),(500,100)));
            #107=IFCCARTESIANPOINTLIST2D(((400,300),(500,300),(500,400),(400,400)));)"),
         {900, 500, 1000},
         43e7},
        {"curved wall of arcs",
         extruded(R"(#101=IFCARBITRARYCLOSEDPROFILEDEF(.AREA.,$,#102);
            #102=IFCINDEXEDPOLYCURVE(#103,(IFCARCINDEX((1,2,3)),IFCLINEINDEX((3,4)),
                IFCARCINDEX((4,5,6)),IFCLINEINDEX((6,1))),$);
            #103=IFCCARTESIANPOINTLIST2D(((2000,0),(0,2000),(-2000,0),(-1800,0),(0,1800),(1800,0)));)"),
         {4000, 2000, 1000},
         pi * 38e7},
        {"curved wall of trimmed circles",
         extruded(R"(#101=IFCARBITRARYCLOSEDPROFILEDEF(.AREA.,$,#102);
            #102=IFCCOMPOSITECURVE((#103,#104,#105),.F.);
            #103=IFCCOMPOSITECURVESEGMENT(.CONTINUOUS.,.T.,#106);
            #104=IFCCOMPOSITECURVESEGMENT(.CONTINUOUS.,.T.,#107);
            #105=IFCCOMPOSITECURVESEGMENT(.CONTINUOUS.,.F.,#108);
            #106=IFCTRIMMEDCURVE(#109,(IFCPARAMETERVALUE(270.)),(IFCPARAMETERVALUE(0.)),.T.,.PARAMETER.);
            #107=IFCTRIMMEDCURVE(#110,(#111),(#112),.F.,.CARTESIAN.);
            #108=IFCPOLYLINE((#113,#112)); #109=IFCCIRCLE(#3,2000.); #110=IFCCIRCLE(#3,1800.);
            #111=IFCCARTESIANPOINT((1800.,0.)); #112=IFCCARTESIANPOINT((0.,-1800.));
            #113=IFCCARTESIANPOINT((0.,-2000.));)"),
         {2000, 2000, 1000},
         pi * 19e7},
    };
}

QList<IfcShape> otherProfiles()
{
    return {
        {"trapezium",
         extruded("#101=IFCTRAPEZIUMPROFILEDEF(.AREA.,$,$,600.,200.,400.,100.);"),
         {600, 400, 1000},
         16e7},
        {"I section",
         extruded("#101=IFCISHAPEPROFILEDEF(.AREA.,$,$,300.,500.,20.,30.,25.);"),
         {300, 500, 1000},
         (2 * 300 * 30 + 440 * 20 + (4 - pi) * 625) * 1000},
        {"L section",
         extruded("#101=IFCLSHAPEPROFILEDEF(.AREA.,$,$,500.,300.,40.,$,$,$);"),
         {300, 500, 1000},
         (500 + 260) * 4e4},
        {"U section",
         extruded("#101=IFCUSHAPEPROFILEDEF(.AREA.,$,$,500.,200.,20.,30.,$,$,$);"),
         {200, 500, 1000},
         (500 * 20 + 2 * 180 * 30) * 1000},
        {"centre line with a corner",
         extruded(R"(#101=IFCCENTERLINEPROFILEDEF(.AREA.,$,#102,200.);
            #102=IFCINDEXEDPOLYCURVE(#103,$,$);
            #103=IFCCARTESIANPOINTLIST2D(((0,0),(2000,0),(2000,1000)));)"),
         {2100, 1100, 1000},
         6e8},
        // A parabola holds two thirds of its box.
        {"spline",
         extruded(R"(#101=IFCARBITRARYCLOSEDPROFILEDEF(.AREA.,$,#102);
            #102=IFCBSPLINECURVEWITHKNOTS(2,(#1,#103,#104),.UNSPECIFIED.,.F.,.F.,(3,3),(0.,1.),$);
            #103=IFCCARTESIANPOINT((600.,1200.)); #104=IFCCARTESIANPOINT((1200.,0.));)"),
         {1200, 600, 1000},
         48e7},
    };
}

/// #110 is a quarter circle of radius 1400, and #101 a rectangle whose X, 600 long, is to stand up.
QByteArray alongArc(const char* solid)
{
    return solid + QByteArray(R"(#101=IFCRECTANGLEPROFILEDEF(.AREA.,$,$,600.,200.);
        #110=IFCTRIMMEDCURVE(#111,(#112),(#113),.T.,.CARTESIAN.); #111=IFCCIRCLE(#3,1400.);
        #112=IFCCARTESIANPOINT((1400.,0.,0.)); #113=IFCCARTESIANPOINT((0.,1400.,0.));)");
}

// By Pappus, each has the area of its profile times the way of the profile's centre.
QList<IfcShape> sweeps()
{
    return {
        {"swept along an arc",
         alongArc("#100=IFCFIXEDREFERENCESWEPTAREASOLID(#101,#3,#110,$,$,#2);"),
         {1500, 1500, 600},
         700 * pi * 12e4},
        {"swept on a plane",
         alongArc("#100=IFCSURFACECURVESWEPTAREASOLID(#101,#3,#110,$,$,#102);#102=IFCPLANE(#3);"),
         {1500, 1500, 600},
         700 * pi * 12e4},
        {"swept round a corner",
         R"(#100=IFCFIXEDREFERENCESWEPTAREASOLID(#101,#3,#102,$,$,#2);
            #101=IFCRECTANGLEPROFILEDEF(.AREA.,$,$,600.,200.); #102=IFCINDEXEDPOLYCURVE(#103,$,$);
            #103=IFCCARTESIANPOINTLIST3D(((0,0,0),(2000,0,0),(2000,1000,0)));)",
         {2100, 1100, 600},
         3000 * 12e4},
        {"bent pipe",
         alongArc("#100=IFCSWEPTDISKSOLID(#110,300.,200.,$,$);"),
         {1700, 1700, 600},
         700 * pi * pi * 5e4},
        {"tapered",
         R"(#100=IFCEXTRUDEDAREASOLIDTAPERED(#101,#3,#2,900.,#102);
            #101=IFCRECTANGLEPROFILEDEF(.AREA.,$,$,600.,600.);
            #102=IFCRECTANGLEPROFILEDEF(.AREA.,$,$,200.,200.);)",
         {600, 600, 900},
         300 * (36e4 + 12e4 + 4e4)},
    };
}

QList<IfcShape> primitives()
{
    return {
        {"sphere", "#100=IFCSPHERE(#3,500.);", {1000, 1000, 1000}, 4 * pi / 3 * 125e6},
        {"cone", "#100=IFCRIGHTCIRCULARCONE(#3,900.,500.);", {1000, 1000, 900}, pi * 75e6},
        {"cylinder", "#100=IFCRIGHTCIRCULARCYLINDER(#3,900.,500.);", {1000, 1000, 900}, pi * 225e6},
        {"pyramid", "#100=IFCRECTANGULARPYRAMID(#3,600.,500.,900.);", {600, 500, 900}, 9e7},
    };
}

/// A prism 600 high between the chord from (-1000, 0) to (1000, 0) and a curve that runs back. The
/// curve is #130 below and #131 above, and #132 is the face on it. #140 to #143 are the corners.
QByteArray curvedPrism(const char* curves)
{
    return curves +
           QByteArray(R"(#100=IFCADVANCEDBREP(#101); #101=IFCCLOSEDSHELL((#102,#103,#104,#105));
        #102=IFCADVANCEDFACE((#106),#133,.F.); #103=IFCADVANCEDFACE((#107),#134,.T.);
        #104=IFCADVANCEDFACE((#108),#135,.F.); #105=IFCADVANCEDFACE((#109),#132,.T.);
        #106=IFCFACEOUTERBOUND(#110,.F.); #107=IFCFACEOUTERBOUND(#111,.T.);
        #108=IFCFACEOUTERBOUND(#112,.T.); #109=IFCFACEOUTERBOUND(#113,.T.);
        #110=IFCEDGELOOP((#150,#151)); #111=IFCEDGELOOP((#152,#153));
        #112=IFCEDGELOOP((#150,#155,#156,#158)); #113=IFCEDGELOOP((#151,#154,#157,#159));
        #150=IFCORIENTEDEDGE(*,*,#120,.T.); #151=IFCORIENTEDEDGE(*,*,#121,.T.);
        #152=IFCORIENTEDEDGE(*,*,#122,.T.); #153=IFCORIENTEDEDGE(*,*,#123,.T.);
        #154=IFCORIENTEDEDGE(*,*,#124,.T.); #155=IFCORIENTEDEDGE(*,*,#125,.T.);
        #156=IFCORIENTEDEDGE(*,*,#122,.F.); #157=IFCORIENTEDEDGE(*,*,#123,.F.);
        #158=IFCORIENTEDEDGE(*,*,#124,.F.); #159=IFCORIENTEDEDGE(*,*,#125,.F.);
        #120=IFCEDGECURVE(#144,#145,#126,.T.); #121=IFCEDGECURVE(#145,#144,#130,.T.);
        #122=IFCEDGECURVE(#146,#147,#127,.T.); #123=IFCEDGECURVE(#147,#146,#131,.T.);
        #124=IFCEDGECURVE(#144,#146,#128,.T.); #125=IFCEDGECURVE(#145,#147,#129,.T.);
        #126=IFCPOLYLINE((#140,#141)); #127=IFCPOLYLINE((#142,#143));
        #128=IFCPOLYLINE((#140,#142)); #129=IFCPOLYLINE((#141,#143));
        #133=IFCPLANE(#3); #134=IFCPLANE(#136); #135=IFCPLANE(#137);
        #136=IFCAXIS2PLACEMENT3D(#138,$,$); #137=IFCAXIS2PLACEMENT3D(#1,#139,$);
        #138=IFCCARTESIANPOINT((0.,0.,600.)); #139=IFCDIRECTION((0.,1.,0.));
        #140=IFCCARTESIANPOINT((-1000.,0.,0.)); #141=IFCCARTESIANPOINT((1000.,0.,0.));
        #142=IFCCARTESIANPOINT((-1000.,0.,600.)); #143=IFCCARTESIANPOINT((1000.,0.,600.));
        #144=IFCVERTEXPOINT(#140); #145=IFCVERTEXPOINT(#141);
        #146=IFCVERTEXPOINT(#142); #147=IFCVERTEXPOINT(#143);)");
}

QList<IfcShape> curvedFaces()
{
    return {
        {"cylindrical face",
         curvedPrism(R"(#130=IFCCIRCLE(#3,1000.); #131=IFCCIRCLE(#136,1000.);
            #132=IFCCYLINDRICALSURFACE(#3,1000.);)"),
         {2000, 1000, 600},
         pi * 3e8},
        {"spline face",
         curvedPrism(R"(
            #130=IFCBSPLINECURVEWITHKNOTS(2,(#141,#160,#140),.UNSPECIFIED.,.F.,.F.,(3,3),(0.,1.),.UNSPECIFIED.);
            #131=IFCBSPLINECURVEWITHKNOTS(2,(#143,#161,#142),.UNSPECIFIED.,.F.,.F.,(3,3),(0.,1.),.UNSPECIFIED.);
            #132=IFCBSPLINESURFACEWITHKNOTS(2,1,((#141,#143),(#160,#161),(#140,#142)),.UNSPECIFIED.,
                .F.,.F.,.F.,(3,3),(2,2),(0.,1.),(0.,1.),.UNSPECIFIED.);
            #160=IFCCARTESIANPOINT((0.,1200.,0.)); #161=IFCCARTESIANPOINT((0.,1200.,600.));)"),
         {2000, 600, 600},
         48e7},
    };
}

QList<IfcShape> solids()
{
    return {
        {"revolved",
         R"(#100=IFCREVOLVEDAREASOLID(#101,$,#104,360.);
            #101=IFCRECTANGLEPROFILEDEF(.AREA.,$,#102,200.,600.); #102=IFCAXIS2PLACEMENT2D(#103,$);
            #103=IFCCARTESIANPOINT((900.,0.)); #104=IFCAXIS1PLACEMENT(#1,#105);
            #105=IFCDIRECTION((0.,1.,0.));)",
         {2000, 600, 2000},
         2 * pi * 900 * 12e4},
        {"faceted",
         R"(#100=IFCFACETEDBREP(#101); #101=IFCCLOSEDSHELL((#102,#103,#104,#105));
            #102=IFCFACE((#106)); #103=IFCFACE((#107)); #104=IFCFACE((#108)); #105=IFCFACE((#109));
            #106=IFCFACEOUTERBOUND(#110,.F.); #107=IFCFACEOUTERBOUND(#111,.T.);
            #108=IFCFACEOUTERBOUND(#112,.T.); #109=IFCFACEBOUND(#113,.T.);
            #110=IFCPOLYLOOP((#1,#114,#115)); #111=IFCPOLYLOOP((#1,#114,#116));
            #112=IFCPOLYLOOP((#1,#116,#115)); #113=IFCPOLYLOOP((#114,#115,#116));
            #114=IFCCARTESIANPOINT((600.,0.,0.)); #115=IFCCARTESIANPOINT((0.,500.,0.));
            #116=IFCCARTESIANPOINT((0.,0.,400.));)",
         {600, 500, 400},
         2e7},
        {"triangulated, renumbered",
         R"(#100=IFCTRIANGULATEDFACESET(#101,$,.T.,
                ((1,3,2),(1,2,4),(1,4,3),(2,3,4)),(2,3,4,5));
            #101=IFCCARTESIANPOINTLIST3D(((9,9,9),(0,0,0),(600,0,0),(0,500,0),(0,0,400)));)",
         {600, 500, 400},
         2e7},
        {"polygonal",
         R"(#100=IFCPOLYGONALFACESET(#101,.T.,(#102,#103,#104,#105,#106),$);
            #101=IFCCARTESIANPOINTLIST3D(((0,0,0),(600,0,0),(600,500,0),(0,500,0),(0,0,400)));
            #102=IFCINDEXEDPOLYGONALFACE((4,3,2,1)); #103=IFCINDEXEDPOLYGONALFACE((1,2,5));
            #104=IFCINDEXEDPOLYGONALFACE((2,3,5)); #105=IFCINDEXEDPOLYGONALFACE((3,4,5));
            #106=IFCINDEXEDPOLYGONALFACE((4,1,5));)",
         {600, 500, 400},
         4e7},
        {"mapped, mirrored and stretched",
         withWall(R"(#100=IFCMAPPEDITEM(#101,#103);
            #101=IFCREPRESENTATIONMAP(#3,#102); #102=IFCSHAPEREPRESENTATION($,'Body','CSG',(#200));
            #103=IFCCARTESIANTRANSFORMATIONOPERATOR3DNONUNIFORM(#104,$,#1,1.,$,2.,0.5);
            #104=IFCDIRECTION((-1.,0.,0.));)"),
         {3000, 400, 1000},
         12e8},
    };
}

QList<IfcShape> booleans()
{
    return {
        {"clipped under a slope",
         withWall(R"(#100=IFCBOOLEANCLIPPINGRESULT(.DIFFERENCE.,#200,#101);
            #101=IFCHALFSPACESOLID(#102,.F.); #102=IFCPLANE(#103); #103=IFCAXIS2PLACEMENT3D(#104,#105,$);
            #104=IFCCARTESIANPOINT((0.,0.,500.)); #105=IFCDIRECTION((-1.,0.,3.));)"),
         {3000, 200, 1500},
         6e8},
        {"clipped within a boundary",
         withWall(R"(#100=IFCBOOLEANCLIPPINGRESULT(.DIFFERENCE.,#200,#101);
            #101=IFCPOLYGONALBOUNDEDHALFSPACE(#102,.T.,#3,#105); #102=IFCPLANE(#103);
            #103=IFCAXIS2PLACEMENT3D(#104,$,$); #104=IFCCARTESIANPOINT((0.,0.,500.));
            #105=IFCINDEXEDPOLYCURVE(#106,$,$);
            #106=IFCCARTESIANPOINTLIST2D(((0,0),(1000,0),(1000,200),(0,200)));)"),
         {3000, 200, 2000},
         11e8},
        {"intersected",
         withWall(R"(#100=IFCCSGSOLID(#101);
            #101=IFCBOOLEANRESULT(.INTERSECTION.,#200,#102); #102=IFCBLOCK(#3,500.,900.,700.);)"),
         {500, 200, 700},
         7e7},
    };
}

} // namespace

QList<IfcShape> ifcShapes()
{
    return profiles() + otherProfiles() + sweeps() + primitives() + curvedFaces() + solids() +
           booleans();
}

} // namespace corbel::test
