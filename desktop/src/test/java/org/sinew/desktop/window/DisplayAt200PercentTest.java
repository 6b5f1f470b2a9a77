package org.sinew.desktop.window;

class DisplayAt200PercentTest extends DisplayChecks {
    DisplayAt200PercentTest() {
        super(2);
    }
}
