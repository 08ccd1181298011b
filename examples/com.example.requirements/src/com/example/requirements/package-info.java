/** An in-house block tool, inline tool and tune. */
@NonNullByDefault
package com.example.requirements;

import org.eclipse.jdt.annotation.NonNullByDefault;
