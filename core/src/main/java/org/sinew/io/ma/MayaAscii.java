package org.sinew.io.ma;

import org.sinew.base.Plugin;
import org.sinew.base.Registrar;
import org.sinew.io.ma.reference.MayaFormat;
import org.sinew.io.ma.statement.FileNodes;

/** The Maya ASCII format, and Maya Binary as another way to read the same statements. */
public final class MayaAscii implements Plugin {
    @Override
    public void register(Registrar registrar) {
        registrar.addAll(
                FileNodes.SCRIPT,
                FileNodes.REFERENCE,
                FileNodes.FOSTER_PARENT,
                new MaReader(MayaFormat.ASCII),
                new MaReader(MayaFormat.BINARY),
                new MaWriter());
    }
}
