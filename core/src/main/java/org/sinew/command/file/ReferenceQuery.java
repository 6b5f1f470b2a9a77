package org.sinew.command.file;

import org.sinew.base.SinewException;
import org.sinew.command.Arguments;
import org.sinew.command.Flag;
import org.sinew.command.Query;
import org.sinew.command.Session;
import org.sinew.command.Syntax;
import org.sinew.document.FilePaths;
import org.sinew.io.ma.reference.Reference;
import org.sinew.io.ma.reference.References;
import org.sinew.scene.Scene;

/** {@code referenceQuery}. */
final class ReferenceQuery implements Query {
    private static final Flag IS_REFERENCED = Flag.of("isNodeReferenced", "inr");
    private static final Flag IS_LOADED = Flag.of("isLoaded", "il");
    private static final Flag FILE_NAME = Flag.of("filename", "f");
    private static final Flag UNRESOLVED = Flag.of("unresolvedName", "un");
    private static final Flag SHORT_NAME = Flag.of("shortName", "shn");
    private static final Flag REFERENCE_NODE = Flag.of("referenceNode", "rfn");
    private static final Flag NAMESPACE = Flag.of("namespace", "ns");
    private static final Flag NODES = Flag.of("nodes", "n");
    private static final Syntax SYNTAX = Syntax.of(
            "referenceQuery",
            "Tells about the reference that a node, reference node or file belongs to.",
            IS_REFERENCED,
            IS_LOADED,
            FILE_NAME,
            UNRESOLVED,
            SHORT_NAME,
            REFERENCE_NODE,
            NAMESPACE,
            NODES);

    @Override
    public Syntax syntax() {
        return SYNTAX;
    }

    @Override
    public Object run(Arguments arguments, Session session) {
        Scene scene = session.scene();
        String name = arguments.name(0, "a node or a referenced file");
        if (arguments.has(IS_REFERENCED)) {
            return References.ownerOf(scene.node(name)).isPresent();
        }
        Reference reference = scene.matching(name).stream()
                .filter(node -> !node.type().name().equals("reference"))
                .flatMap(node -> References.ownerOf(node).stream())
                .findFirst()
                .orElseGet(() -> References.of(scene).find(name));
        if (arguments.has(IS_LOADED)) {
            return reference.state() == Reference.State.LOADED;
        } else if (arguments.has(FILE_NAME)) {
            String path = arguments.has(UNRESOLVED) ? reference.writtenPath() : FilePaths.spell(reference);
            return arguments.has(SHORT_NAME) ? path.substring(path.lastIndexOf('/') + 1) : path;
        } else if (arguments.has(REFERENCE_NODE)) {
            return reference.name();
        } else if (arguments.has(NAMESPACE)) {
            return (arguments.has(SHORT_NAME) ? "" : ":") + reference.namespace();
        } else if (arguments.has(NODES)) {
            return reference.ownNodes().stream().map(scene::nameOf).toArray(String[]::new);
        }
        throw SinewException.invalid("Say what to query, such as -filename, -referenceNode or -isNodeReferenced.");
    }
}
