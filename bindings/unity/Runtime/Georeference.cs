using UnityEngine;

namespace Srm.Unity
{
    /// <summary>Ties the world's origin to a place on WGS 84. There, x points east, y up and z north.</summary>
    [ExecuteAlways]
    public sealed class Georeference : MonoBehaviour
    {
        [Tooltip("Degrees east")] public double Longitude;
        [Tooltip("Degrees north")] public double Latitude;
        [Tooltip("Metres above the ellipsoid")] public double Height;

        private SceneOrigin _origin;

        // For the place that the fields now name. It is not given out, since a move of it would be undone here.
        private SceneOrigin Origin
        {
            get
            {
                _origin = _origin ?? new SceneOrigin(Axes.Unity, Longitude, Latitude, Height);
                var place = _origin.Place;
                if (place.Longitude != Longitude || place.Latitude != Latitude || place.Height != Height)
                {
                    _origin.MoveTo(Longitude, Latitude, Height);
                }

                return _origin;
            }
        }

        /// <summary>Where a body stands in the world.</summary>
        public ScenePose ToScene(Placement placement) => Origin.ToScene(placement);

        /// <summary>Where an object stands on the Earth.</summary>
        public Placement FromScene(UnityEngine.Transform body) => Origin.FromScene(new ScenePose(body.position.ToSrm(), body.rotation.ToSrm()));

        /// <summary>Moves the origin to a position of the world, if it lies beyond a distance. It moves no object.</summary>
        public bool Follow(Vector3 position, double distance, out ScenePose shift)
        {
            bool moved = Origin.Follow(position.ToSrm(), distance, out shift);
            Longitude = _origin.Place.Longitude;
            Latitude = _origin.Place.Latitude;
            Height = _origin.Place.Height;
            return moved;
        }

        private void OnDisable()
        {
            _origin?.Dispose();
            _origin = null;
        }
    }
}
