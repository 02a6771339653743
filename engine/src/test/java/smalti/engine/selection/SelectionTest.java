package smalti.engine.selection;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import smalti.engine.sql.Sql;

class SelectionTest {
    private static Clause clause(String name) {
        return new Clause(new Identity(name), Set.of(), Points.of(Sql.column(name), Sql.whole(1)));
    }

    @Test
    void anIncludingSelectionFollowsItsUpstreamButNotTheReverse() {
        Selection menu = new Selection(new Resolution(Resolution.Method.LAST, false, false));
        Selection all = new Selection(Resolution.INTERSECT, List.of(menu));
        List<Clause> activated = new ArrayList<>();
        all.onActivate(activated::add);
        Clause own = clause("own");
        Clause newest = clause("newest");

        all.update(own);
        menu.activate(newest);
        menu.update(clause("displaced"));
        menu.update(newest);
        assertThat(all.clauses().clauses()).containsExactly(own, newest);
        assertThat(menu.clauses().clauses()).containsExactly(newest);
        assertThat(activated).containsExactly(newest);

        menu.clear(newest.source());
        assertThat(all.clauses().clauses()).containsExactly(own);
    }
}
