package org.sinew.desktop.window;

class DisplayAt150PercentTest extends DisplayChecks {
    DisplayAt150PercentTest() {
        super(1.5f);
    }
}
