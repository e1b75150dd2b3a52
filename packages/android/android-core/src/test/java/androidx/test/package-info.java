/**
 * Stand-ins for the types of androidx.test that Robolectric calls while it sets a test up. The real
 * library is not on Maven Central. They only tell Espresso about lifecycles, so here they do
 * nothing.
 */
package androidx.test;
