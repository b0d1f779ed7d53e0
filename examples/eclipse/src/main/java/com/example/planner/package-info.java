/** An e4 application around Standort. Its jobs post {@link Topics}, and its parts show them. */
@NullMarked
package com.example.planner;

import org.jspecify.annotations.NullMarked;
