package smalti.tiles.grid;

/** What a plot shows, on how many layout pixels. */
public record Viewport(Region region, double width, double height) {
    public Level level(CellAxis x, CellAxis y) {
        return new Level(x.levelFor(region.x0(), region.x1(), width), y.levelFor(region.y0(), region.y1(), height));
    }
}
