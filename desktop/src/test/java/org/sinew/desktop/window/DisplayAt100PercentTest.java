package org.sinew.desktop.window;

class DisplayAt100PercentTest extends DisplayChecks {
    DisplayAt100PercentTest() {
        super(1);
    }
}
