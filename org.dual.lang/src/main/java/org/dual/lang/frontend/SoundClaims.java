package org.dual.lang.frontend;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.dual.lang.calculus.Builtin;
import org.dual.lang.calculus.Claim;
import org.dual.lang.calculus.Command;
import org.dual.lang.calculus.Program;
import org.dual.lang.calculus.Signature;
import org.dual.lang.calculus.Walker;
import org.dual.lang.source.Origin;

/** Leaves out the claims that depend on a definition with an error, since failing to prove them would say nothing. */
final class SoundClaims extends Walker {
    private final Map<Signature, Command> bodies;
    private final Set<Signature> seen;
    private boolean sound = true;

    private SoundClaims(Map<Signature, Command> bodies, Set<Signature> witnesses) {
        this.bodies = bodies;
        this.seen = new HashSet<>(witnesses);
    }

    static Map<Claim, Origin> of(Program program, Map<Claim, Origin> claims) {
        Map<Signature, Command> bodies = program.bodies();
        Set<Signature> witnesses = new HashSet<>();
        for (Claim claim : claims.keySet()) {
            if (claim instanceof Claim.Iso iso) {
                witnesses.addAll(List.of(iso.to(), iso.from()));
            }
        }
        Map<Claim, Origin> sound = new LinkedHashMap<>();
        claims.forEach((claim, origin) -> {
            SoundClaims walker = new SoundClaims(bodies, witnesses);
            if (claim instanceof Claim.Law law) {
                walker.command(law.left());
                walker.command(law.right());
            }
            if (walker.sound) {
                sound.put(claim, origin);
            }
        });
        return sound;
    }

    @Override
    public void command(Command command) {
        if (command instanceof Command.Call call && Builtin.of(call.callee()).isEmpty() && seen.add(call.callee())) {
            Command body = bodies.get(call.callee());
            sound &= body != null;
            if (body != null) {
                command(body);
            }
        }
        super.command(command);
    }
}
