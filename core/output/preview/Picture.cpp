#include "core/output/preview/Picture.h"

#include "core/foundation/base/Task.h"
#include "core/output/preview/Colours.h"
#include "core/output/preview/Raster.h"

#include <QImage>

namespace corbel {
namespace {

/// Along each side of a pixel.
constexpr int samplesPerPixel = 2;

Projection projectionFrom(double azimuth, double elevation)
{
    const Vec2 level = directionOf(azimuth);
    const Vec2 tilt = directionOf(elevation);
    const Vec3 away = -atHeight(level * tilt.x, tilt.y);
    const Vec3 right = atHeight(leftOf(level), 0);
    return {{}, right, cross(away, right), away};
}

Box projectedBounds(const BeadMesh& mesh, const Projection& projection)
{
    Box bounds;
    for (const BeadMesh::Float3& position : mesh.positions)
        bounds.add(projection(vectorOf(position)));
    if (bounds.empty())
        bounds.add({});
    return bounds;
}

/// Light adds up in the square of a colour, which is near enough to sRGB's curve.
Vec3 lightOf(Colour colour)
{
    return Vec3{1.0 * colour[0] * colour[0], 1.0 * colour[1] * colour[1],
                1.0 * colour[2] * colour[2]};
}

QRgb pixelOf(Vec3 light)
{
    const auto channel = [](double value) {
        return std::min(255, static_cast<int>(std::sqrt(static_cast<float>(value))));
    };
    return qRgb(channel(light.x), channel(light.y), channel(light.z));
}

/// From -1 to 1, the same throughout each cube of a grid in space.
double speckle(Vec3 point, double perMillimetre)
{
    const auto cell = [&](double v) {
        return static_cast<std::uint32_t>(static_cast<std::int64_t>((v + 1e6) * perMillimetre));
    };
    std::uint32_t hash =
        cell(point.x) * 0x9E3779B1U ^ cell(point.y) * 0x85EBCA77U ^ cell(point.z) * 0xC2B2AE3DU;
    hash = (hash ^ hash >> 15) * 0x2C1B3C6DU;
    return (hash >> 16) / 32768.0 - 1;
}

/// What the sun sees, to tell what lies in shadow.
class Sun {
public:
    Sun(const BeadMesh& mesh, const Camera& camera, Task& task)
        : m_projection(projectionFrom(camera.azimuth - camera.sunAside, camera.sunElevation)),
          m_depths(std::size_t{size} * size)
    {
        // A close-up spends the map on what it shows.
        Box bounds = projectedBounds(mesh, m_projection);
        const Vec3 centre = m_projection(camera.centre);
        const double reach = 1.2 * camera.width;
        bounds.min = {std::max(bounds.min.x, centre.x - reach),
                      std::max(bounds.min.y, centre.y - reach), bounds.min.z};
        bounds.max = {std::min(bounds.max.x, centre.x + reach),
                      std::min(bounds.max.y, centre.y + reach), bounds.max.z};
        const double extent = std::max({bounds.size().x, bounds.size().y, 1.0});
        m_projection.origin = m_projection.pointAt(bounds.min);
        m_projection.scale = size / extent;
        const Raster raster(mesh, m_projection, size, size);
        task.forEach(raster.bandCount(), [&](std::size_t band) {
            std::ranges::transform(raster.band(band), &m_depths[band * Raster::bandRows * size],
                                   &Raster::Sample::depth);
        });
    }

    Vec3 direction() const { return -m_projection.away; }

    /// From 0 in shadow to 1. The point is taken a little off its surface, so as not to shade
    /// itself.
    double reaches(Vec3 point, Vec3 normal) const
    {
        const Vec3 p = m_projection(point + normal * (2 / m_projection.scale));
        if (p.x < 0.5 || p.y < 0.5 || p.x >= size - 0.5 || p.y >= size - 0.5)
            return 1;
        const int x = static_cast<int>(p.x - 0.5);
        const int y = static_cast<int>(p.y - 0.5);
        const auto lit = [&](int dx, int dy) {
            return p.z - 1 < m_depths[(y + dy) * size + x + dx] ? 1.0 : 0.0;
        };
        const double across = p.x - 0.5 - x;
        return mix(mix(lit(0, 0), lit(1, 0), across), mix(lit(0, 1), lit(1, 1), across),
                   p.y - 0.5 - y);
    }

private:
    static constexpr int size = 50 * Raster::bandRows;

    Projection m_projection;
    std::vector<float> m_depths;
};

/// The bed with the part's shadow, softened by being drawn small.
QImage backdrop(const Projection& projection, QSize pixels, const Sun* sun)
{
    constexpr int shrink = 3;
    QImage image(pixels / shrink, QImage::Format_RGB32);
    const double step = 1.0 * samplesPerPixel * pixels.width() / image.width();
    for (int y = 0; y < image.height(); ++y) {
        const Vec3 bright =
            mix(lightOf({246, 245, 242}), lightOf({232, 231, 227}), 1.0 * y / image.height());
        auto* row = reinterpret_cast<QRgb*>(image.scanLine(y));
        std::fill_n(row, image.width(), pixelOf(bright));
        for (int x = 0; sun && x < image.width(); ++x) {
            const Vec3 start = projection.pointAt({(x + 0.5) * step, (y + 0.5) * step, 0});
            const Vec3 onBed = start - projection.away * (start.z / projection.away.z);
            if (const double lit = sun->reaches(onBed, {}); lit < 1)
                row[x] = pixelOf(bright * mix(0.7, 1.0, lit));
        }
    }
    return image.scaled(image.size() / 4, Qt::IgnoreAspectRatio, Qt::SmoothTransformation)
        .scaled(pixels, Qt::IgnoreAspectRatio, Qt::SmoothTransformation);
}

/// A point of the mesh that the picture shows.
struct Spot {
    Triangle corners;
    std::array<float, 3> weights; ///< Of the corners.
    Vec3 normal;
    Vec3 sample; ///< As the projection has it.
};

/// Lights the mesh as concrete in the sun.
class ConcreteShader {
public:
    ConcreteShader(const Projection& projection, const Sun& sun)
        : m_projection(projection), m_sun(sun)
    {
    }

    Vec3 lightAt(const Spot& spot) const
    {
        const Vec3 point = m_projection.pointAt(spot.sample);
        const Vec3 normal = spot.normal;
        const double facing = dot(normal, m_sun.direction());
        const double direct = facing > 0 ? 0.78 * facing * m_sun.reaches(point, normal) : 0;
        const double sky = 0.35 + 0.15 * normal.z - 0.08 * dot(normal, m_projection.away);
        const double grain = 1 + 0.10 * speckle(point, 1.6) + 0.04 * speckle(point, 0.55);
        const Vec3 stone = lightOf(concreteColour) * grain;
        return {stone.x * (direct + 0.96 * sky), stone.y * (0.99 * direct + sky),
                stone.z * (0.96 * direct + 1.08 * sky)};
    }

private:
    Projection m_projection;
    const Sun& m_sun;
};

/// Colours the mesh by a map, lit evenly so that the colours can be read against the legend.
class MapShader {
public:
    MapShader(const Projection& projection, const BeadMap& map)
        : m_values(map.values), m_stepsPerMillimetre(scaleSteps / (deviationScaleSpan * map.step)),
          m_lamp(Vec3{0, 0, 0.16} - projection.away * 0.36 - projection.right * 0.1)
    {
        for (int step = 0; step <= scaleSteps; ++step)
            m_scale[step] = lightOf(deviationColour(step / m_stepsPerMillimetre, map.step));
    }

    Vec3 lightAt(const Spot& spot) const
    {
        return colourAt(spot) * (0.62 + dot(spot.normal, m_lamp));
    }

private:
    static constexpr int scaleSteps = 255;

    Vec3 colourAt(const Spot& spot) const
    {
        if (m_values[spot.corners[0]] == BeadMesh::corner)
            return lightOf(cornerColour);
        float sum = 0;
        float seen = 0;
        for (int k = 0; k < 3; ++k) {
            if (const float value = m_values[spot.corners[k]]; value >= 0) {
                sum += spot.weights[k] * value;
                seen += spot.weights[k];
            }
        }
        return seen < 0.5 ? lightOf(concreteColour)
                          : m_scale[static_cast<int>(
                                std::min<double>(scaleSteps, sum / seen * m_stepsPerMillimetre))];
    }

    const std::vector<float>& m_values;
    double m_stepsPerMillimetre;
    Vec3 m_lamp;
    std::array<Vec3, scaleSteps + 1> m_scale;
};

/// What one pixel shows: a spot for each triangle in it.
struct Coverage {
    static constexpr int samples = samplesPerPixel * samplesPerPixel;

    std::array<Spot, samples> spots;
    std::array<double, samples> shares{}; ///< Of the pixel, for each spot.
    int count = 0;
    double uncovered = 1;

    QRgb over(QRgb backdrop, const auto& shader) const
    {
        const auto byte = [](int value) { return static_cast<std::uint8_t>(value); };
        Vec3 sum;
        if (uncovered > 0)
            sum = lightOf({byte(qRed(backdrop)), byte(qGreen(backdrop)), byte(qBlue(backdrop))}) *
                  uncovered;
        for (int k = 0; k < count; ++k)
            sum = sum + shader.lightAt(spots[k]) * shares[k];
        return pixelOf(sum);
    }
};

/// The mesh as a camera sees it.
class Shot {
public:
    Shot(const BeadMesh& mesh, const Camera& camera, int pixelsWide)
        : m_mesh(mesh), m_pixels(pixelsWide, qRound(pixelsWide * camera.height / camera.width)),
          m_projection(projectionOf(camera, pixelsWide * samplesPerPixel)),
          m_raster(mesh, m_projection, pixelsWide * samplesPerPixel,
                   m_pixels.height() * samplesPerPixel)
    {
    }

    const Projection& projection() const { return m_projection; }

    /// A picture for each shader. They share the search for what is seen, which is most of the
    /// work.
    template <typename Shader>
    std::vector<QImage> draw(const std::vector<Shader>& shaders, const Sun* sun, Task& task) const
    {
        std::vector<QImage> images(shaders.size(), backdrop(m_projection, m_pixels, sun));
        std::vector<QRgb*> pixels;
        pixels.reserve(images.size());
        for (QImage& image : images)
            pixels.push_back(reinterpret_cast<QRgb*>(image.bits()));
        const std::ptrdiff_t width = m_pixels.width();
        task.forEach(m_raster.bandCount(), [&](std::size_t index) {
            if (m_raster.isEmpty(index))
                return;
            constexpr int rows = Raster::bandRows / samplesPerPixel;
            const std::vector<Raster::Sample> band = m_raster.band(index);
            const int first = static_cast<int>(index) * rows;
            Coverage coverage;
            for (int y = first; y < std::min(first + rows, m_pixels.height()); ++y) {
                const Raster::Sample* row = &band[(y - first) * width * Coverage::samples];
                for (int x = 0; x < width; ++x) {
                    cover(coverage, row, x, y);
                    for (std::size_t k = 0; coverage.count > 0 && k < shaders.size(); ++k) {
                        QRgb& pixel = pixels[k][y * width + x];
                        pixel = coverage.over(pixel, shaders[k]);
                    }
                }
            }
        });
        return images;
    }

private:
    static Projection projectionOf(const Camera& camera, int samplesWide)
    {
        Projection projection = projectionFrom(camera.azimuth, camera.elevation);
        projection.origin =
            camera.centre -
            (projection.right * camera.width + projection.down * camera.height) * 0.5;
        projection.scale = samplesWide / camera.width;
        return projection;
    }

    /// `row` starts at the first sample of the pixel's row. A triangle is taken at the middle of
    /// its samples.
    void cover(Coverage& coverage, const Raster::Sample* row, int x, int y) const
    {
        static_assert(samplesPerPixel == 2);
        const Raster::Sample* upper = row + std::ptrdiff_t{x} * 2;
        const Raster::Sample* lower = upper + std::ptrdiff_t{m_pixels.width()} * 2;
        std::array own{upper[0], upper[1], lower[0], lower[1]};
        coverage.count = 0;
        coverage.uncovered = 1;
        if (const std::uint32_t only = upper[0].triangle;
            upper[1].triangle == only && lower[0].triangle == only && lower[1].triangle == only) {
            if (only != Raster::noTriangle)
                add(coverage, only,
                    {2.0 * x + 1, 2.0 * y + 1, (upper[0].depth + lower[1].depth) / 2}, 1);
            return;
        }
        for (int k = 0; k < Coverage::samples; ++k) {
            const std::uint32_t triangle = own[k].triangle;
            if (triangle == Raster::noTriangle)
                continue;
            int count = 0;
            int right = 0;
            int down = 0;
            float depth = 0;
            for (int other = k; other < Coverage::samples; ++other) {
                if (own[other].triangle == triangle) {
                    own[other].triangle = Raster::noTriangle;
                    ++count;
                    right += other % 2;
                    down += other / 2;
                    depth += own[other].depth;
                }
            }
            const double each = 1.0 / count;
            add(coverage, triangle,
                {2 * x + 0.5 + right * each, 2 * y + 0.5 + down * each, depth * each},
                1.0 * count / Coverage::samples);
        }
    }

    void add(Coverage& coverage, std::uint32_t triangle, Vec3 sample, double share) const
    {
        coverage.shares[coverage.count] = share;
        coverage.uncovered -= share;
        Spot& spot = coverage.spots[coverage.count++];
        spot.corners = m_mesh.triangles[triangle];
        spot.weights = m_raster.weightsAt(triangle, static_cast<float>(sample.x),
                                          static_cast<float>(sample.y));
        spot.sample = sample;
        Vec3 normal;
        for (int k = 0; k < 3; ++k)
            normal = normal + vectorOf(m_mesh.normals[spot.corners[k]]) * spot.weights[k];
        spot.normal = normalized(normal);
    }

    const BeadMesh& m_mesh;
    QSize m_pixels;
    Projection m_projection;
    Raster m_raster;
};

} // namespace

Camera fitted(Camera camera, const BeadMesh& mesh)
{
    const Projection projection = projectionFrom(camera.azimuth, camera.elevation);
    const Box bounds = projectedBounds(mesh, projection);
    const double border = 0.09 * std::max({bounds.size().x, bounds.size().y, 1.0});
    camera.centre = projection.pointAt(bounds.centre());
    camera.height = bounds.size().y + 2 * border;
    camera.width = std::max(bounds.size().x + 2 * border, 1.6 * camera.height);
    camera.height = std::max(camera.height, camera.width / 2.4);
    return camera;
}

QImage drawBeads(const BeadMesh& mesh, const Camera& camera, int pixelsWide, Task& task)
{
    const Sun sun(mesh, camera, task);
    const Shot shot(mesh, camera, pixelsWide);
    return shot.draw(std::vector{ConcreteShader(shot.projection(), sun)}, &sun, task).front();
}

std::vector<QImage> drawMaps(const BeadMesh& mesh, const Camera& camera, int pixelsWide,
                             const std::vector<BeadMap>& maps, Task& task)
{
    const Shot shot(mesh, camera, pixelsWide);
    std::vector<MapShader> shaders;
    shaders.reserve(maps.size());
    for (const BeadMap& map : maps)
        shaders.emplace_back(shot.projection(), map);
    return shot.draw(shaders, nullptr, task);
}

} // namespace corbel
