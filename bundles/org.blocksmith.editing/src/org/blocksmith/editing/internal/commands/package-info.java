/** What keys, buttons and menus do, as functions on a transaction. */
@NonNullByDefault
package org.blocksmith.editing.internal.commands;

import org.eclipse.jdt.annotation.NonNullByDefault;
