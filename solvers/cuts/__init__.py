"""Cut trees and minimum T-cuts."""
