/** The smallest libGDX game that uses Linecraft. */
package com.example.race;
