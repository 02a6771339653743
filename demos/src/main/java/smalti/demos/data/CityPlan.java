package smalti.demos.data;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Reads taxi.txt, whose head explains its lines. */
final class CityPlan {
    static final String RESOURCE = "taxi.txt";

    private CityPlan() {}

    static List<Kerb> kerbs() {
        List<Borough> boroughs = new ArrayList<>();
        for (Facts line : Facts.read(RESOURCE)) {
            if (line.word(0).equals("borough")) {
                boroughs.add(new Borough(
                        line.number(1), line.number(2), line.number(3), line.number(4), new Dice(0, boroughs.size())));
            } else if (!line.word(0).equals("tide")) {
                add(boroughs.get(boroughs.size() - 1), line);
            }
        }
        return boroughs.stream().flatMap(Borough::kerbs).toList();
    }

    private static void add(Borough borough, Facts line) {
        switch (line.word(0)) {
            case "park" -> borough.park(new Outline(line.from(1).numbers()));
            case "area" -> borough.area(new Outline(line.from(1).numbers()));
            case "street" -> borough.street(line.number(1), line.from(2).numbers());
            case "avenue" -> borough.avenue(line.number(1), line.number(2), line.number(3), line.number(4));
            case "blocks" -> borough.blocks(line.number(1), line.number(2), line.number(3), line.number(4));
            case "grid" -> borough.grid(line.number(1), line.number(2), line.number(3));
            case "district" -> borough.district(use(line), line.number(2), blob(line.from(3)));
            case "towers" -> borough.towers(line.number(1), blob(line.from(2)));
            case "site" ->
                borough.site(
                        use(line), line.number(2), line.number(3), line.from(4).numbers());
            default -> throw new IllegalArgumentException("unknown line in " + RESOURCE + ": " + line);
        }
    }

    private static Kerb.Use use(Facts line) {
        return Kerb.Use.valueOf(line.word(1).toUpperCase(Locale.ROOT));
    }

    private static Borough.Blob blob(Facts line) {
        return new Borough.Blob(line.number(0), line.number(1), line.number(2), line.number(3));
    }
}
