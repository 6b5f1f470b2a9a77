package org.sinew.io.ma.statement;

import org.sinew.base.SinewException;
import org.sinew.base.Status;

/** A fault that ends the whole opening, and not just one reference. */
public final class OpeningRefusal extends SinewException {
    private static final long serialVersionUID = 1;

    public OpeningRefusal(String message) {
        super(Status.INVALID_PARAMETER, message);
    }
}
